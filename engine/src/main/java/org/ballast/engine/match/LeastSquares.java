package org.ballast.engine.match;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ballast.engine.numeric.VectorOps;

/**
 * The x that brings {@code A x} nearest to a target. It works on A itself: the normal equations would square a
 * condition number that is already large (Wise 1984, 3.12).
 */
final class LeastSquares {
    /** A row that must be met is given this weight, which meets it to about eight digits. */
    private static final double INSISTENCE = 1e4;
    /** A share of a vector's length that rounding could account for. */
    private static final double NOISE = 1e-12;

    private final UpdatableQr triangle;
    private final double[] lengths;
    /** The place of the target, after the columns. */
    private final int target;

    private final double[] x;

    private LeastSquares(List<double[]> columns, double[] wanted, int equations) {
        List<double[]> weighted = Stream.concat(columns.stream(), Stream.of(wanted))
                .map(column -> {
                    double[] copy = column.clone();
                    Arrays.setAll(copy, row -> row < equations ? INSISTENCE * column[row] : column[row]);
                    return copy;
                })
                .toList();
        triangle = new UpdatableQr(weighted);
        lengths = weighted.stream().mapToDouble(LeastSquares::length).toArray();
        target = columns.size();
        x = new double[target];
    }

    static double length(double[] vector) {
        return Math.sqrt(VectorOps.dot(vector, vector));
    }

    /** The first so many rows are equations, to be met. A column that adds nothing to the earlier ones gets 0. */
    static double[] free(List<double[]> columns, double[] target, int equations) {
        LeastSquares problem = new LeastSquares(columns, target, equations);
        for (int column = 0; column < columns.size(); column++) {
            if (problem.triangle.unexplained(column) > NOISE * problem.lengths[column]) {
                problem.triangle.choose(column);
            }
        }
        return Arrays.copyOf(problem.triangle.fit(problem.target), columns.size());
    }

    /** The same with no x negative, by the active-set method of Lawson and Hanson. */
    static double[] nonNegative(List<double[]> columns, double[] target, int equations) {
        LeastSquares problem = new LeastSquares(columns, target, equations);
        // Each step lowers the distance, so no set of columns comes twice. The bound is only against rounding.
        for (int left = 100 * columns.size(); left >= 0; left--) {
            int column = problem.mostHelpful();
            if (column < 0) {
                return problem.x;
            }
            problem.triangle.choose(column);
            problem.settle();
        }
        throw new IllegalStateException("the active-set method did not settle");
    }

    /** The column of which a positive amount would take most off the distance, or -1 if none would. */
    private int mostHelpful() {
        int best = -1;
        double most = NOISE * lengths[target];
        double[] pulls = triangle.overlaps(target);
        for (int column = 0; column < target; column++) {
            double unexplained = pulls[column] > 0 ? triangle.unexplained(column) : 0;
            if (unexplained > NOISE * lengths[column] && pulls[column] / unexplained > most) {
                best = column;
                most = pulls[column] / unexplained;
            }
        }
        return best;
    }

    /** Moves to the best fit by the chosen columns, dropping each that would turn negative on the way. */
    private void settle() {
        while (true) {
            double[] fit = triangle.fit(target);
            int blocking = -1;
            double reach = 1;
            for (int column : triangle.chosen()) {
                if (fit[column] < 0 && x[column] / (x[column] - fit[column]) <= reach) {
                    blocking = column;
                    reach = x[column] / (x[column] - fit[column]);
                }
            }
            if (blocking < 0) {
                System.arraycopy(fit, 0, x, 0, target);
                return;
            }
            for (int column : triangle.chosen()) {
                x[column] = Math.max(x[column] + reach * (fit[column] - x[column]), 0);
            }
            x[blocking] = 0;
            triangle.drop(blocking);
        }
    }
}
