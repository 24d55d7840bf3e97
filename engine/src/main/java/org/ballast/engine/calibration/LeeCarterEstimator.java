package org.ballast.engine.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.ballast.engine.Require;
import org.ballast.engine.numeric.VectorOps;

/** Maximises the Poisson likelihood of a {@link LeeCarterFit} by Newton's steps in a, k and b in turn. */
final class LeeCarterEstimator {
    private static final int MIN_YEARS = 5;
    private static final int MAX_SWEEPS = 2000;
    /** The fit has converged when a sweep moves no logarithm of a rate by more than this. */
    private static final double TOLERANCE = 1e-11;

    private static final String UNSETTLED =
            "the fit does not settle, as deaths are too few or show no change over time that the ages share; choose"
                    + " ages with more deaths, or more years";

    private final DeathCounts counts;
    private final double[] a;
    private final double[] b;
    private final double[] k;
    /** The expected deaths, by age and year. */
    private final double[][] expected;

    LeeCarterEstimator(DeathCounts counts) {
        Require.that(
                counts.ages() >= 2 && counts.years() >= MIN_YEARS,
                "the fit needs at least 2 ages and " + MIN_YEARS + " years, and has " + counts.ages() + " and "
                        + counts.years() + "; give more");
        for (int x = 0; x < counts.ages(); x++) {
            Require.that(
                    Arrays.stream(counts.deaths()[x]).filter(each -> each > 0).count() >= 3,
                    "age " + (counts.firstAge() + x) + " has deaths in fewer than 3 years; leave it out with ages");
        }
        for (int t = 0; t < counts.years(); t++) {
            Require.that(
                    StatUtils.sum(Observations.column(counts.deaths(), t)) > 0,
                    "there are no deaths in " + (counts.firstYear() + t) + "; leave it out with years");
        }
        this.counts = counts;
        a = new double[counts.ages()];
        b = new double[counts.ages()];
        k = new double[counts.years()];
        expected = new double[a.length][k.length];
        Arrays.fill(b, 1.0 / b.length);
        expect();
    }

    LeeCarterFit fit() {
        int sweeps = 0;
        while (!(stepA() + stepK() + stepB() < TOLERANCE)) {
            Require.that(++sweeps < MAX_SWEEPS, UNSETTLED);
        }
        constrain();

        double[][] residuals = new double[a.length][k.length];
        double deviance = 0;
        double pearson = 0;
        for (int x = 0; x < a.length; x++) {
            Arrays.fill(residuals[x], Double.NaN);
            for (int t = 0; t < k.length; t++) {
                if (expected[x][t] > 0) {
                    double deaths = counts.deaths()[x][t];
                    double excess = excess(x, t);
                    double own = 2 * ((deaths > 0 ? deaths * StrictMath.log(deaths / expected[x][t]) : 0) - excess);
                    residuals[x][t] = Math.copySign(Math.sqrt(Math.max(own, 0)), excess);
                    deviance += own;
                    pearson += excess * excess / expected[x][t];
                }
            }
        }
        int freedom = counts.cells() - (2 * a.length + k.length - 2);
        Require.that(freedom > 0, "too few cells have any exposure; choose ages and years that do");
        double dispersion = pearson / freedom;
        double[] errors = Arrays.stream(variances())
                .map(variance -> Math.sqrt(variance * Math.max(dispersion, 1)))
                .toArray();
        return new LeeCarterFit(
                counts,
                named("a", counts.firstAge(), a, errors, 0),
                named("b", counts.firstAge(), b, errors, a.length),
                named("k", counts.firstYear(), k, errors, 2 * a.length),
                deviance,
                dispersion,
                residuals);
    }

    private static List<Parameter> named(String name, int first, double[] values, double[] errors, int offset) {
        return IntStream.range(0, values.length)
                .mapToObj(i -> new Parameter(name + "(" + (first + i) + ")", values[i], errors[offset + i]))
                .toList();
    }

    private void expect() {
        for (int x = 0; x < a.length; x++) {
            for (int t = 0; t < k.length; t++) {
                expected[x][t] = counts.exposures()[x][t] * FastMath.exp(a[x] + b[x] * k[t]);
            }
        }
    }

    private double excess(int x, int t) {
        return counts.deaths()[x][t] - expected[x][t];
    }

    /** Each step returns the most that it moved the logarithm of a rate. This one is exact. */
    private double stepA() {
        double most = 0;
        for (int x = 0; x < a.length; x++) {
            double step = StrictMath.log(StatUtils.sum(counts.deaths()[x]) / StatUtils.sum(expected[x]));
            a[x] += step;
            most = Math.max(most, Math.abs(step));
        }
        expect();
        return most;
    }

    private double stepK() {
        return step(k, b, t -> Observations.column(counts.deaths(), t), t -> Observations.column(expected, t));
    }

    private double stepB() {
        return step(b, k, x -> counts.deaths()[x], x -> expected[x]);
    }

    /** Moves one factor of the product b k. No rate changes by more than e times, so a poor start cannot overshoot. */
    private double step(double[] moved, double[] held, IntFunction<double[]> deaths, IntFunction<double[]> means) {
        double reach = Arrays.stream(held).map(Math::abs).max().orElseThrow();
        double most = 0;
        for (int i = 0; i < moved.length; i++) {
            double[] mean = means.apply(i);
            double score = VectorOps.dot(deaths.apply(i), held) - VectorOps.dot(mean, held);
            double information = 0;
            for (int j = 0; j < held.length; j++) {
                information += mean[j] * held[j] * held[j];
            }
            double change = Math.min(Math.max(reach * score / information, -1), 1);
            moved[i] += change / reach;
            most = Math.max(most, Math.abs(change));
        }
        Require.that(Double.isFinite(most), UNSETTLED);
        expect();
        return most;
    }

    private void constrain() {
        double total = StatUtils.sum(b);
        double centre = StatUtils.mean(k);
        VectorOps.add(a, centre, b);
        VectorOps.affine(b, 1 / total, b, 0);
        VectorOps.affine(k, total, k, -total * centre);
    }

    /**
     * Those of a, b and k in turn. With information I and constraints C, M = I + CC' can be inverted, and the
     * covariance is the inverse of M less the product of M⁻¹C with its transpose.
     */
    private double[] variances() {
        int firstK = 2 * a.length;
        double[][] information = new double[firstK + k.length][firstK + k.length];
        for (int x = 0; x < a.length; x++) {
            for (int t = 0; t < k.length; t++) {
                int[] places = {x, a.length + x, firstK + t};
                double[] slopes = {1, k[t], b[x]};
                for (int i = 0; i < places.length; i++) {
                    for (int j = 0; j < places.length; j++) {
                        information[places[i]][places[j]] += expected[x][t] * slopes[i] * slopes[j];
                    }
                }
            }
        }
        double[][] constraints = new double[2][information.length];
        Arrays.fill(constraints[0], a.length, firstK, Math.sqrt(information[a.length][a.length]));
        Arrays.fill(constraints[1], firstK, information.length, Math.sqrt(information[firstK][firstK]));
        for (double[] constraint : constraints) {
            for (int i = 0; i < information.length; i++) {
                VectorOps.add(information[i], constraint[i], constraint);
            }
        }
        MultivariateNormal bordered =
                MultivariateNormal.of(information).orElseThrow(() -> new IllegalArgumentException(UNSETTLED));
        double[] alongB = bordered.whiten(constraints[0]);
        double[] alongK = bordered.whiten(constraints[1]);
        return IntStream.range(0, information.length)
                .mapToDouble(i -> bordered.precision()[i][i] - alongB[i] * alongB[i] - alongK[i] * alongK[i])
                .toArray();
    }
}
