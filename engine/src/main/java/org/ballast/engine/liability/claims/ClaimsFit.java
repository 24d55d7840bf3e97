package org.ballast.engine.liability.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.ballast.engine.Require;
import org.ballast.engine.Words;

/**
 * The generalised linear model of Renshaw and Verrall (1998): a cell's mean is a factor for its origin times a factor
 * for its development, and its variance is the dispersion times a power of that mean.
 *
 * <p>The estimating equations are solved for each set of factors in turn. That allows a factor of zero, and under the
 * Poisson family a negative one, so that the reserve there is always the chain ladder's.
 */
public final class ClaimsFit {
    /** The variance is in proportion to the mean, or to its square. */
    public enum Family {
        POISSON,
        GAMMA
    }

    /** A cell with a mean that is not zero, and the places of its two parameters. The first development's is fixed. */
    record Cell(int origin, int development, double mean, int row, int column) {}

    final Triangle triangle;
    final Family family;
    final List<Cell> future = new ArrayList<>();
    final double dispersion;
    /** The covariance of the logarithms of the factors' sizes. */
    final RealMatrix covariance;

    private final double[] byOrigin;
    private final double[] byDevelopment;

    private ClaimsFit(Triangle triangle, Family family) {
        this.triangle = triangle;
        this.family = family;
        byOrigin = new double[triangle.origins().size()];
        byDevelopment = new double[triangle.developments().size()];
        check();
        solve();
        List<Cell> past = new ArrayList<>();
        int parameters = sortCells(past);
        Require.that(
                !future.isEmpty(),
                "nothing is left to pay; check whether the values are cumulative or incremental, and if zeros fill the cells that lie in the future, leave those blank");
        Require.that(
                past.size() > parameters,
                "the triangle has " + past.size() + " usable cells for " + parameters
                        + " parameters, too few to measure their spread; give a larger one");
        double pearson = 0;
        RealMatrix slope = MatrixUtils.createRealMatrix(parameters, parameters);
        RealMatrix noise = MatrixUtils.createRealMatrix(parameters, parameters);
        for (Cell cell : past) {
            double residual = triangle.amounts()[cell.origin()][cell.development()] - cell.mean();
            pearson += residual * residual / variance(cell.mean());
            addTo(slope, cell, family == Family.GAMMA ? 1 : cell.mean());
            addTo(noise, cell, family == Family.GAMMA ? 1 : Math.abs(cell.mean()));
        }
        dispersion = pearson / (past.size() - parameters);
        RealMatrix inverse =
                new LUDecomposition(slope, 1e-13 * noise.getNorm()).getSolver().getInverse();
        RealMatrix unit = inverse.multiply(noise).multiply(inverse);
        covariance = unit.add(unit.transpose()).scalarMultiply(dispersion / 2);
    }

    public static ClaimsFit of(Triangle triangle, Family family) {
        try {
            return new ClaimsFit(triangle, family);
        } catch (SingularMatrixException e) {
            throw new IllegalArgumentException(
                    "the known cells do not tie every origin to every development step; fill in the missing cells, or leave out the oldest origins",
                    e);
        }
    }

    private void check() {
        for (int i = 0; i < byOrigin.length; i++) {
            Require.that(
                    Arrays.stream(triangle.amounts()[i]).anyMatch(Double::isFinite),
                    "origin " + triangle.origins().get(i) + " has no known increment; give its cells, or leave it out");
            for (int j = 0; j < byDevelopment.length; j++) {
                if (family == Family.GAMMA && triangle.amounts()[i][j] < 0) {
                    throw new IllegalArgumentException(
                            "the increment for origin " + triangle.origins().get(i) + " at development "
                                    + triangle.developments().get(j) + " is " + Words.number(triangle.amounts()[i][j])
                                    + ", and a gamma amount cannot be negative; set family: poisson, or correct the cell");
                }
            }
        }
    }

    private void solve() {
        Arrays.fill(byDevelopment, 1);
        for (int sweep = 0; sweep < 100_000; sweep++) {
            double[] before = byOrigin.clone();
            Arrays.setAll(byOrigin, i -> factor(byDevelopment, j -> triangle.amounts()[i][j]));
            Arrays.setAll(byDevelopment, j -> factor(byOrigin, i -> triangle.amounts()[i][j]));
            if (IntStream.range(0, before.length)
                    .allMatch(i -> Math.abs(byOrigin[i] - before[i]) <= 1e-13 * Math.abs(before[i]))) {
                return;
            }
        }
        throw new IllegalArgumentException(
                "the fit does not settle; check whether the values are cumulative or incremental, and look for a young origin with claims where all the older ones have none, or for large negative amounts");
    }

    /** The factor that best fits one row or column, given the factors across it. */
    private double factor(double[] across, IntToDoubleFunction amount) {
        double total = 0;
        double exposure = 0;
        for (int k = 0; k < across.length; k++) {
            double known = amount.applyAsDouble(k);
            if (!Double.isNaN(known) && (across[k] != 0 || family == Family.POISSON)) {
                total += family == Family.GAMMA ? known / across[k] : known;
                exposure += family == Family.GAMMA ? 1 : across[k];
            }
        }
        return exposure == 0 ? 0 : total / exposure;
    }

    /** Lists the cells whose mean is not zero, and returns the number of parameters. */
    private int sortCells(List<Cell> past) {
        List<Integer> rows = IntStream.range(0, byOrigin.length)
                .filter(i -> byOrigin[i] != 0)
                .boxed()
                .toList();
        List<Integer> columns = IntStream.range(0, byDevelopment.length)
                .filter(j -> byDevelopment[j] != 0)
                .boxed()
                .toList();
        for (int r = 0; r < rows.size(); r++) {
            for (int c = 0; c < columns.size(); c++) {
                int i = rows.get(r);
                int j = columns.get(c);
                Cell cell = new Cell(i, j, byOrigin[i] * byDevelopment[j], r, c == 0 ? -1 : rows.size() + c - 1);
                if (triangle.due(i, j) > 0) {
                    future.add(cell);
                } else if (!Double.isNaN(triangle.amounts()[i][j])) {
                    past.add(cell);
                }
            }
        }
        return rows.size() + columns.size() - 1;
    }

    private static void addTo(RealMatrix matrix, Cell cell, double weight) {
        matrix.addToEntry(cell.row(), cell.row(), weight);
        if (cell.column() >= 0) {
            matrix.addToEntry(cell.column(), cell.column(), weight);
            matrix.addToEntry(cell.row(), cell.column(), weight);
            matrix.addToEntry(cell.column(), cell.row(), weight);
        }
    }

    /** A cell's variance over the dispersion. */
    double variance(double mean) {
        return family == Family.GAMMA ? mean * mean : Math.abs(mean);
    }

    /** The variance of the logarithm of a cell's fitted mean. */
    double logVariance(Cell cell) {
        double own = covariance.getEntry(cell.row(), cell.row());
        return cell.column() < 0
                ? own
                : own
                        + covariance.getEntry(cell.column(), cell.column())
                        + 2 * covariance.getEntry(cell.row(), cell.column());
    }

    /** A matrix that turns independent unit normal draws into errors in the parameters. */
    double[][] errorFactor() {
        return dispersion == 0
                ? covariance.getData()
                : new CholeskyDecomposition(covariance, 1e-9, 0).getL().getData();
    }

    /** The undiscounted sum of the future cells' means. */
    public double reserve() {
        return future.stream().mapToDouble(Cell::mean).sum();
    }

    /** The root mean square error of that, from the process and, by the delta method, from the parameters. */
    public double predictionError() {
        RealVector gradient = MatrixUtils.createRealVector(new double[covariance.getRowDimension()]);
        double process = 0;
        for (Cell cell : future) {
            process += dispersion * variance(cell.mean());
            gradient.addToEntry(cell.row(), cell.mean());
            if (cell.column() >= 0) {
                gradient.addToEntry(cell.column(), cell.mean());
            }
        }
        return Math.sqrt(process + gradient.dotProduct(covariance.operate(gradient)));
    }

    /** The steps until the last payment. */
    public int runOff() {
        return future.stream()
                .mapToInt(cell -> triangle.due(cell.origin(), cell.development()))
                .max()
                .orElseThrow();
    }
}
