package org.ballast.engine.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.ballast.engine.calibration.LeastSquares.Unknown;
import org.ballast.engine.numeric.VectorOps;

/**
 * Maximises, within bounds, the likelihood of independent normal errors whose standard deviations depend on the
 * parameters too. Steps are damped as by Marquardt.
 */
final class FisherScoring {
    private static final double STEP = 1e-7;
    private static final int MAX_ITERATIONS = 150;
    /** A gain in log-likelihood below this moves no estimate by a hundredth of its standard error. */
    private static final double TOLERANCE = 1e-6;

    private static final double MAX_DAMPING = 1e8;

    /** Errors of prediction, each with its standard deviation. */
    record Errors(double[] values, double[] sd) {
        double logLikelihood() {
            double total = values.length * Likelihood.LOG_TWO_PI;
            for (int k = 0; k < values.length; k++) {
                total += 2 * FastMath.log(sd[k]) + values[k] * values[k] / (sd[k] * sd[k]);
            }
            return -total / 2;
        }
    }

    private record Slopes(double[] score, double[][] information) {}

    private final List<Unknown> unknowns;
    private final Function<double[], Errors> model;

    /** The model is a function of all the unknowns' values, in order. */
    FisherScoring(List<Unknown> unknowns, Function<double[], Errors> model) {
        this.unknowns = unknowns;
        this.model = model;
    }

    double logLikelihood(double[] values) {
        return model.apply(values).logLikelihood();
    }

    /** The maximum nearest a start, over the unknowns from {@code first} up to {@code end}. */
    double[] maximise(double[] start, int first, int end) {
        double[] values = start;
        double best = logLikelihood(values);
        double damping = 1e-3;
        for (int iteration = 0; iteration < MAX_ITERATIONS && damping < MAX_DAMPING; iteration++) {
            Slopes slopes = slopes(values, first, end);
            double before = best;
            for (; best == before && damping < MAX_DAMPING; damping *= best == before ? 8 : 0.25) {
                double[] trial = step(values, first, slopes, damping);
                double reached = logLikelihood(trial);
                if (reached > best) {
                    values = trial;
                    best = reached;
                }
            }
            if (best - before < TOLERANCE) {
                break;
            }
        }
        return values;
    }

    /** An unknown stays on a bound that the score pushes it against. */
    private double[] step(double[] values, int first, Slopes slopes, double damping) {
        int[] moving = IntStream.range(0, slopes.score().length)
                .filter(i -> slopes.information()[i][i] > 0)
                .filter(i -> slopes.score()[i] < 0
                        ? values[first + i] > unknowns.get(first + i).least()
                        : values[first + i] < unknowns.get(first + i).most())
                .toArray();
        double[][] damped = new double[moving.length][moving.length];
        for (int i = 0; i < moving.length; i++) {
            for (int j = 0; j < moving.length; j++) {
                damped[i][j] = slopes.information()[moving[i]][moving[j]] * (i == j ? 1 + damping : 1);
            }
        }
        double[] moved = values.clone();
        if (moving.length > 0) {
            MultivariateNormal.of(damped).ifPresent(normal -> {
                double[] change = normal.whiten(Arrays.stream(moving)
                        .mapToDouble(i -> slopes.score()[i])
                        .toArray());
                for (int i = 0; i < moving.length; i++) {
                    int place = first + moving[i];
                    moved[place] = unknowns.get(place).confine(values[place] + change[i]);
                }
            });
        }
        return moved;
    }

    private Slopes slopes(double[] values, int first, int end) {
        Errors at = model.apply(values);
        int count = at.values().length;
        double[][] ofError = new double[end - first][count];
        double[][] ofSd = new double[end - first][count];
        Slopes slopes = new Slopes(new double[end - first], new double[end - first][end - first]);
        for (int i = 0; i < end - first; i++) {
            Errors near = model.apply(nudged(values, first + i));
            for (int k = 0; k < count; k++) {
                double unit = at.values()[k] / at.sd()[k];
                ofError[i][k] = (near.values()[k] - at.values()[k]) / (STEP * at.sd()[k]);
                ofSd[i][k] = (near.sd()[k] - at.sd()[k]) / (STEP * at.sd()[k]);
                slopes.score()[i] += (unit * unit - 1) * ofSd[i][k] - unit * ofError[i][k];
            }
            for (int j = 0; j <= i; j++) {
                slopes.information()[i][j] =
                        VectorOps.dot(ofError[i], ofError[j]) + 2 * VectorOps.dot(ofSd[i], ofSd[j]);
                slopes.information()[j][i] = slopes.information()[i][j];
            }
        }
        return slopes;
    }

    private static double[] nudged(double[] values, int place) {
        double[] near = values.clone();
        near[place] += STEP;
        return near;
    }

    /**
     * Figures that follow from the unknowns at the maximum, with standard errors by the delta method. An unknown on a
     * bound is counted as free, since the truth may well lie inside.
     */
    List<Parameter> estimates(double[] values, Function<double[], Map<String, Double>> figures) {
        Optional<MultivariateNormal> information =
                MultivariateNormal.of(slopes(values, 0, values.length).information());
        List<Map<String, Double>> near = IntStream.range(0, values.length)
                .mapToObj(i -> figures.apply(nudged(values, i)))
                .toList();
        List<Parameter> estimates = new ArrayList<>();
        figures.apply(values).forEach((name, value) -> {
            double[] gradient = near.stream()
                    .mapToDouble(each -> (Objects.requireNonNull(each.get(name)) - value) / STEP)
                    .toArray();
            double variance = information
                    .map(each -> VectorOps.dot(gradient, each.whiten(gradient)))
                    .orElse(Double.NaN);
            estimates.add(new Parameter(name, value, Math.sqrt(variance)));
        });
        return estimates;
    }
}
