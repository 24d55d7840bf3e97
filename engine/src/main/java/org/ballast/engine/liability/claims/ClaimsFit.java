package org.ballast.engine.liability.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.ballast.engine.Require;

/**
 * The generalised linear model of Renshaw and Verrall (1998): a cell's mean is a factor for its origin times a factor
 * for its development, and its variance is the dispersion times a power of that mean. The lognormal family is the same
 * model for the logarithms of the cells, fitted by least squares.
 */
public final class ClaimsFit {
    /** The law of a cell. */
    public enum Family {
        /** Over-dispersed: the variance is in proportion to the mean. */
        POISSON,
        /** The variance is in proportion to the mean's square. */
        GAMMA,
        /** So is this one's, and the dispersion is the variance of a cell's logarithm. */
        LOGNORMAL,
        /** The variance is in proportion to the mean's cube. */
        INVERSE_GAUSSIAN;

        /** A cell's variance, apart from the dispersion. */
        double variance(double mean) {
            return switch (this) {
                case POISSON -> Math.abs(mean);
                case GAMMA, LOGNORMAL -> mean * mean;
                case INVERSE_GAUSSIAN -> mean * mean * mean;
            };
        }

        /** The weight of a cell's relative error in the estimating equations. */
        double weight(double mean) {
            return switch (this) {
                case POISSON -> mean;
                case GAMMA, LOGNORMAL -> 1;
                case INVERSE_GAUSSIAN -> 1 / mean;
            };
        }
    }

    /** A cell with a mean that is not zero, and the places of its two parameters. The first development's is fixed. */
    record Cell(int origin, int development, double mean, int row, int column) {}

    final Triangle triangle;
    final Family family;
    final List<Cell> future = new ArrayList<>();
    final double dispersion;
    /** Turns independent unit normal draws into errors in the logarithms of the factors' sizes, the tail's last. */
    final double[][] errorFactor;

    private final RealMatrix covariance;
    private final Factors factors;
    private final List<Tail.Step> tail;
    /** The place of each origin's parameter and of each development step's; -1 if it has none. */
    private final int[] rows;

    private final int[] columns;

    private ClaimsFit(Triangle triangle, Family family, Tail beyond) {
        this.triangle = triangle;
        this.family = family;
        factors = new Factors(triangle, family);
        tail = beyond.steps(factors.byDevelopment, triangle.stepsPerYear());
        rows = places(factors.byOrigin, 0, 0);
        int origins = (int) Arrays.stream(rows).filter(row -> row >= 0).count();
        columns = places(factors.byDevelopment, origins, 1);
        int parameters = origins
                + (int) Arrays.stream(columns).filter(column -> column >= 0).count();
        listFuture(parameters);
        Require.that(
                !future.isEmpty(),
                "nothing is left to pay; check whether the values are cumulative or incremental, and if some are later than the valuation date, name the last origin under as_at");
        List<Triangle.Total> past = triangle.observations().stream()
                .filter(total -> triangle.due(total.origin(), total.last()) <= 0 && mean(cells(total)) != 0)
                .toList();
        Require.that(
                past.size() > parameters,
                "the triangle has " + past.size() + " usable cells for " + parameters
                        + " parameters, too few to measure their spread; give a larger one");
        dispersion =
                past.stream().mapToDouble(this::squaredResidual).reduce(0, Double::sum) / (past.size() - parameters);
        RealMatrix fitted = sandwich(past, parameters);
        RealMatrix withTail = withTail(parameters);
        covariance = withTail.multiply(fitted).multiply(withTail.transpose());
        errorFactor = withTail.multiply(dispersion == 0 ? fitted : new CholeskyDecomposition(fitted, 1e-9, 0).getL())
                .getData();
        if (family == Family.LOGNORMAL) {
            // The factors give a median. This raises it to a mean, less the bias that comes of estimating its
            // logarithm.
            future.replaceAll(cell -> new Cell(
                    cell.origin(),
                    cell.development(),
                    cell.mean() * StrictMath.exp((dispersion - logVariance(cell)) / 2),
                    cell.row(),
                    cell.column()));
        }
        Require.that(
                Double.isFinite(predictionError()),
                "the amounts differ too widely in size to be fitted; look for a cell in the wrong units");
    }

    public static ClaimsFit of(Triangle triangle, Family family) {
        return of(triangle, family, Tail.NONE);
    }

    public static ClaimsFit of(Triangle triangle, Family family, Tail tail) {
        try {
            return new ClaimsFit(triangle, family, tail);
        } catch (SingularMatrixException | NonPositiveDefiniteMatrixException e) {
            throw new IllegalArgumentException(Factors.UNTIED, e);
        }
    }

    /** Numbers the factors that are not zero, after so many of them that are fixed. */
    private static int[] places(double[] factors, int first, int fixed) {
        int[] places = new int[factors.length];
        int next = first - fixed;
        for (int k = 0; k < factors.length; k++) {
            places[k] = factors[k] == 0 || next < first ? -1 : next;
            next += factors[k] == 0 ? 0 : 1;
        }
        return places;
    }

    private Cell cell(int i, int j) {
        return new Cell(i, j, factors.byOrigin[i] * factors.byDevelopment[j], rows[i], columns[j]);
    }

    private List<Cell> cells(Triangle.Total total) {
        return IntStream.rangeClosed(total.first(), total.last())
                .mapToObj(j -> cell(total.origin(), j))
                .filter(cell -> cell.mean() != 0)
                .toList();
    }

    private static double mean(List<Cell> cells) {
        return cells.stream().mapToDouble(Cell::mean).sum();
    }

    private double variance(List<Cell> cells) {
        return cells.stream().mapToDouble(cell -> family.variance(cell.mean())).sum();
    }

    private void listFuture(int parameters) {
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns.length + tail.size(); j++) {
                int k = j - columns.length;
                Cell cell = k < 0
                        ? cell(i, j)
                        : new Cell(i, j, factors.byOrigin[i] * tail.get(k).factor(), rows[i], parameters + k);
                if (cell.mean() != 0 && triangle.due(i, j) > 0) {
                    future.add(cell);
                }
            }
        }
    }

    /** Pearson's. */
    private double squaredResidual(Triangle.Total total) {
        List<Cell> cells = cells(total);
        double mean = mean(cells);
        double residual =
                family == Family.LOGNORMAL ? mean * StrictMath.log(total.amount() / mean) : total.amount() - mean;
        return residual * residual / variance(cells);
    }

    /** The parameters' covariance, from the slope of the estimating equations and their variance. */
    private RealMatrix sandwich(List<Triangle.Total> past, int parameters) {
        RealMatrix slope = MatrixUtils.createRealMatrix(parameters, parameters);
        RealMatrix noise = MatrixUtils.createRealMatrix(parameters, parameters);
        for (Triangle.Total total : past) {
            List<Cell> cells = cells(total);
            double mean = mean(cells);
            double relativeVariance = variance(cells) / (mean * mean);
            for (Cell one : cells) {
                double weight = family.weight(one.mean());
                for (Cell other : cells) {
                    addTo(slope, one, other, weight * (other.mean() / mean));
                    addTo(noise, one, other, weight * family.weight(other.mean()) * relativeVariance);
                }
            }
        }
        RealMatrix inverse =
                new LUDecomposition(slope, 1e-13 * noise.getNorm()).getSolver().getInverse();
        RealMatrix unit = inverse.multiply(noise).multiply(inverse.transpose());
        return unit.add(unit.transpose()).scalarMultiply(dispersion / 2);
    }

    private static void addTo(RealMatrix matrix, Cell one, Cell other, double weight) {
        for (int row : new int[] {one.row(), one.column()}) {
            for (int column : new int[] {other.row(), other.column()}) {
                if (row >= 0 && column >= 0) {
                    matrix.addToEntry(row, column, weight);
                }
            }
        }
    }

    /** Turns errors in the parameters into the same errors followed by those in the tail's steps. */
    private RealMatrix withTail(int parameters) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(parameters + tail.size(), parameters);
        IntStream.range(0, parameters).forEach(p -> matrix.setEntry(p, p, 1));
        for (int k = 0; k < tail.size(); k++) {
            for (int j = 0; j < columns.length; j++) {
                if (columns[j] >= 0) {
                    matrix.setEntry(parameters + k, columns[j], tail.get(k).elasticities()[j]);
                }
            }
        }
        return matrix;
    }

    /** The variance of a cell with this mean. */
    double processVariance(double mean) {
        return (family == Family.LOGNORMAL ? StrictMath.expm1(dispersion) : dispersion) * family.variance(mean);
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

    /** The undiscounted sum of the future cells' means. */
    public double reserve() {
        return mean(future);
    }

    /** The root mean square error of that, from the process and, by the delta method, from the parameters. */
    public double predictionError() {
        RealVector gradient = MatrixUtils.createRealVector(new double[covariance.getRowDimension()]);
        double process = 0;
        for (Cell cell : future) {
            process += processVariance(cell.mean());
            gradient.addToEntry(cell.row(), cell.mean());
            if (cell.column() >= 0) {
                gradient.addToEntry(cell.column(), cell.mean());
            }
        }
        return Math.sqrt(process + gradient.dotProduct(covariance.operate(gradient)));
    }

    /** The ultimate claims over those to the triangle's last step. */
    double tailFactor() {
        return 1
                + tail.stream().mapToDouble(Tail.Step::factor).sum()
                        / Arrays.stream(factors.byDevelopment).sum();
    }

    /** The share of an origin's claims within the triangle that its last step pays, at a yearly rate. */
    public double finalPaymentRate() {
        double[] pattern = factors.byDevelopment;
        return triangle.stepsPerYear()
                * pattern[pattern.length - 1]
                / Arrays.stream(pattern).sum();
    }

    /** The steps until the last payment. */
    public int runOff() {
        return future.stream()
                .mapToInt(cell -> triangle.due(cell.origin(), cell.development()))
                .max()
                .orElseThrow();
    }
}
