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
    private static final double CONSTRAINT_WEIGHT = 1e4;
    /** A share of a vector's length that rounding could account for. */
    private static final double ROUNDING_TOLERANCE = 1e-12;

    private final UpdatableQr qr;
    private final double[] lengths;
    /** The index of the target, after the columns. */
    private final int target;

    private final double[] x;

    private LeastSquares(List<double[]> columns, double[] wanted, int equations) {
        List<double[]> weighted = Stream.concat(columns.stream(), Stream.of(wanted))
                .map(column -> {
                    double[] copy = column.clone();
                    Arrays.setAll(copy, row -> row < equations ? CONSTRAINT_WEIGHT * column[row] : column[row]);
                    return copy;
                })
                .toList();
        qr = new UpdatableQr(weighted);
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
            if (problem.qr.residualNorm(column) > ROUNDING_TOLERANCE * problem.lengths[column]) {
                problem.qr.choose(column);
            }
        }
        return Arrays.copyOf(problem.qr.fit(problem.target), columns.size());
    }

    /** The same with no x negative, by the active-set method of Lawson and Hanson. */
    static double[] nonNegative(List<double[]> columns, double[] target, int equations) {
        LeastSquares problem = new LeastSquares(columns, target, equations);
        // Each step lowers the distance, so no set of columns comes twice. The bound is only against rounding.
        for (int left = 100 * columns.size(); left >= 0; left--) {
            int column = problem.enteringColumn();
            if (column < 0) {
                return problem.x;
            }
            problem.qr.choose(column);
            problem.moveToFeasibleFit();
        }
        throw new IllegalStateException("the active-set method did not settle");
    }

    /** The column of which a positive amount would take most off the distance, or -1 if none would. */
    private int enteringColumn() {
        int best = -1;
        double most = ROUNDING_TOLERANCE * lengths[target];
        double[] gradient = qr.residualProducts(target);
        for (int column = 0; column < target; column++) {
            double residualNorm = gradient[column] > 0 ? qr.residualNorm(column) : 0;
            if (residualNorm > ROUNDING_TOLERANCE * lengths[column] && gradient[column] / residualNorm > most) {
                best = column;
                most = gradient[column] / residualNorm;
            }
        }
        return best;
    }

    /** Moves to the best fit by the chosen columns, dropping each that would turn negative on the way. */
    private void moveToFeasibleFit() {
        while (true) {
            double[] fit = qr.fit(target);
            int blocking = -1;
            double stepLength = 1;
            for (int column : qr.chosen()) {
                if (fit[column] < 0 && x[column] / (x[column] - fit[column]) <= stepLength) {
                    blocking = column;
                    stepLength = x[column] / (x[column] - fit[column]);
                }
            }
            if (blocking < 0) {
                System.arraycopy(fit, 0, x, 0, target);
                return;
            }
            for (int column : qr.chosen()) {
                x[column] = Math.max(x[column] + stepLength * (fit[column] - x[column]), 0);
            }
            x[blocking] = 0;
            qr.drop(blocking);
        }
    }
}
