package org.ballast.engine.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Maximises {@code g'x - x'Hx / 2} subject to {@code a'x <= b} for each row, for a positive definite H, by the dual
 * active-set method of Goldfarb and Idnani (1983). H is factorised once, and then serves for any g and b.
 *
 * <p>ojAlgo's solver takes seconds on 200 bounded weights, and an optimum's intervals need hundreds of solutions.
 */
public final class QuadraticProgram {
    /** A row that is broken by less than this is kept. Rows should be of about unit length. */
    private static final double TOLERANCE = 1e-11;

    /** The left side of a constraint: its coefficients that are not zero, and their places. */
    public record Row(int[] places, double[] coefficients) {
        public static Row of(double[] dense) {
            int[] places =
                    IntStream.range(0, dense.length).filter(i -> dense[i] != 0).toArray();
            return new Row(
                    places, Arrays.stream(places).mapToDouble(i -> dense[i]).toArray());
        }

        public double dot(double[] x) {
            double total = 0;
            for (int k = 0; k < places.length; k++) {
                total += coefficients[k] * x[places[k]];
            }
            return total;
        }
    }

    /** The best point, and for each row what a unit more of b would add to the maximum. */
    public record Solution(double[] x, double[] multipliers) {}

    private final double[][] inverseRoot;
    private final List<Row> rows;
    private final int equalities;

    private QuadraticProgram(double[][] inverseRoot, List<Row> rows, int equalities) {
        this.inverseRoot = inverseRoot;
        this.rows = List.copyOf(rows);
        this.equalities = equalities;
    }

    /** The first so many rows hold with equality, and must be independent. Empty if H is not positive definite. */
    public static Optional<QuadraticProgram> of(double[][] curvature, List<Row> rows, int equalities) {
        // Gram-Schmidt on the unit vectors, in the product that H defines, gives the inverse of its Cholesky factor.
        int n = curvature.length;
        double[][] inverse = new double[n][n];
        for (int i = 0; i < n; i++) {
            inverse[i][i] = 1;
            double rest = curvature[i][i];
            for (int k = 0; k < i; k++) {
                double factor = VectorOps.dot(inverse[k], curvature[i]);
                VectorOps.add(inverse[i], -factor, inverse[k]);
                rest -= factor * factor;
            }
            if (!(rest > 1e-13 * curvature[i][i] && Double.isFinite(rest))) {
                return Optional.empty();
            }
            VectorOps.affine(inverse[i], 1 / Math.sqrt(rest), inverse[i], 0);
        }
        return Optional.of(new QuadraticProgram(inverse, rows, equalities));
    }

    /** Empty if no point keeps all the rows. */
    public Optional<Solution> maximise(double[] gradient, double[] bounds) {
        ActiveSet set = new ActiveSet(gradient);
        for (int row = 0; row < equalities; row++) {
            if (!set.enforce(row, bounds[row])) {
                return Optional.empty();
            }
        }
        for (int left = 20 * rows.size() + 1; left > 0; left--) {
            int row = set.mostBroken(bounds);
            if (row < 0) {
                return Optional.of(new Solution(set.x, set.multipliers));
            }
            if (!set.enforce(row, bounds[row])) {
                break;
            }
        }
        return Optional.empty();
    }

    /** The best point on the active rows. The basis is orthonormal under H, and its later vectors keep those rows. */
    private final class ActiveSet {
        final double[] x = new double[inverseRoot.length];
        final double[] multipliers = new double[rows.size()];
        private final double[][] basis =
                Arrays.stream(inverseRoot).map(double[]::clone).toArray(double[][]::new);
        private final boolean[] isActive = new boolean[rows.size()];
        private final List<Integer> active = new ArrayList<>();

        /** Each active row in the terms of the basis. Together they are upper triangular. */
        private final List<double[]> columns = new ArrayList<>();

        ActiveSet(double[] gradient) {
            for (double[] vector : basis) {
                VectorOps.add(x, VectorOps.dot(vector, gradient), vector);
            }
        }

        int mostBroken(double[] bounds) {
            int worst = -1;
            double most = TOLERANCE;
            for (int row = equalities; row < bounds.length; row++) {
                double excess = isActive[row] ? 0 : rows.get(row).dot(x) - bounds[row];
                if (excess > most) {
                    worst = row;
                    most = excess;
                }
            }
            return worst;
        }

        /** Moves onto a row, dropping any whose multiplier falls to zero on the way. False if it cannot be reached. */
        boolean enforce(int row, double bound) {
            while (true) {
                int size = active.size();
                double[] column = new double[x.length];
                double whole = 0;
                double free = 0;
                for (int i = 0; i < column.length; i++) {
                    column[i] = rows.get(row).dot(basis[i]);
                    whole += column[i] * column[i];
                    free += i < size ? 0 : column[i] * column[i];
                }
                double[] fall = backSubstitute(column);
                int blocking = -1;
                double step = free > 1e-20 * whole ? (rows.get(row).dot(x) - bound) / free : Double.POSITIVE_INFINITY;
                for (int k = equalities; k < size; k++) {
                    if (fall[k] > 0 && multipliers[active.get(k)] / fall[k] < step) {
                        step = multipliers[active.get(k)] / fall[k];
                        blocking = k;
                    }
                }
                if (!Double.isFinite(step)) {
                    return false;
                }
                for (int i = 0; i < column.length; i++) {
                    if (i < size) {
                        multipliers[active.get(i)] -= step * fall[i];
                    } else {
                        VectorOps.add(x, -step * column[i], basis[i]);
                    }
                }
                multipliers[row] += step;
                if (blocking < 0) {
                    add(row, column);
                    return true;
                }
                drop(blocking);
            }
        }

        private double[] backSubstitute(double[] column) {
            double[] solved = Arrays.copyOf(column, active.size());
            for (int k = solved.length - 1; k >= 0; k--) {
                double[] known = columns.get(k);
                solved[k] /= known[k];
                for (int i = 0; i < k; i++) {
                    solved[i] -= solved[k] * known[i];
                }
            }
            return solved;
        }

        private void add(int row, double[] column) {
            for (int i = column.length - 2; i >= active.size(); i--) {
                rotate(i, List.of(column));
            }
            columns.add(column);
            active.add(row);
            isActive[row] = true;
        }

        private void drop(int place) {
            int row = active.remove(place);
            isActive[row] = false;
            multipliers[row] = 0;
            columns.remove(place);
            for (int k = place; k < columns.size(); k++) {
                rotate(k, columns.subList(k, columns.size()));
            }
        }

        /** A Givens rotation of two neighbouring vectors of the basis, which clears the first column's later entry. */
        private void rotate(int i, List<double[]> affected) {
            double[] first = affected.get(0);
            double length = Math.sqrt(first[i] * first[i] + first[i + 1] * first[i + 1]);
            if (first[i + 1] == 0 || length == 0) {
                return;
            }
            double cos = first[i] / length;
            double sin = first[i + 1] / length;
            for (double[] column : affected) {
                double upper = column[i];
                column[i] = cos * upper + sin * column[i + 1];
                column[i + 1] = cos * column[i + 1] - sin * upper;
            }
            double[] one = basis[i];
            double[] other = basis[i + 1];
            for (int k = 0; k < one.length; k++) {
                double upper = one[k];
                one[k] = cos * upper + sin * other[k];
                other[k] = cos * other[k] - sin * upper;
            }
        }
    }
}
