package org.ballast.engine.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.ballast.engine.numeric.VectorOps;

/**
 * The parameters of a regime-switching autoregression, with the two steps of the EM algorithm. All regimes are taken
 * as equally likely at the first time.
 *
 * @param transition the probability of moving from each regime to each
 */
record RegimeParameters(List<LaggedHistory.Equations> equations, double[][] transition) {
    /** No move is ever quite ruled out, so that the likelihood of a later history stays finite. */
    static final double MIN_PROBABILITY = 1e-8;

    /**
     * What a history says about its regimes. The probabilities are by time and regime.
     *
     * @param predicted given the times before
     * @param smoothed given all times
     * @param moves the expected number of moves from each regime to each
     */
    record Inference(double logLikelihood, double[][] predicted, double[][] smoothed, double[][] moves) {}

    int count() {
        return equations.size();
    }

    /** The E step: Hamilton's filter forwards, then Kim's smoother backwards. */
    Inference infer(LaggedHistory data) {
        List<double[][]> errors =
                equations.stream().map(each -> data.errors(each.weights())).toList();
        double[][] predicted = new double[data.length()][count()];
        double[][] filtered = new double[data.length()][count()];
        double logLikelihood = 0;
        Arrays.fill(predicted[0], 1.0 / count());
        for (int t = 0; t < data.length(); t++) {
            for (int r = 0; t > 0 && r < count(); r++) {
                VectorOps.add(predicted[t], filtered[t - 1][r], transition[r]);
            }
            double[] joint = filtered[t];
            for (int r = 0; r < count(); r++) {
                joint[r] = equations.get(r).shocks().logDensity(errors.get(r)[t]);
            }
            double largest = StatUtils.max(joint);
            for (int r = 0; r < count(); r++) {
                joint[r] = predicted[t][r] * FastMath.exp(joint[r] - largest);
            }
            double total = StatUtils.sum(joint);
            VectorOps.affine(joint, 1 / total, joint, 0);
            logLikelihood += largest + FastMath.log(total);
        }

        double[][] smoothed = new double[data.length()][count()];
        double[][] moves = new double[count()][count()];
        smoothed[data.length() - 1] = filtered[data.length() - 1];
        for (int t = data.length() - 2; t >= 0; t--) {
            for (int from = 0; from < count(); from++) {
                for (int to = 0; to < count(); to++) {
                    double both = filtered[t][from] * transition[from][to] * smoothed[t + 1][to] / predicted[t + 1][to];
                    smoothed[t][from] += both;
                    moves[from][to] += both;
                }
            }
        }
        return new Inference(logLikelihood, predicted, smoothed, moves);
    }

    /**
     * The M step. It is empty if a regime holds too few times to be estimated: the likelihood grows without limit as a
     * regime shrinks onto points that it fits exactly, and such a maximum means nothing.
     */
    static Optional<RegimeParameters> estimate(LaggedHistory data, double[][] chances, double[][] moves) {
        List<LaggedHistory.Equations> equations = new ArrayList<>();
        double[][] transition = new double[moves.length][];
        for (int r = 0; r < moves.length; r++) {
            double[] importance = Observations.column(chances, r);
            if (!(StatUtils.sum(importance)
                    >= LaggedHistory.minObservations(data.variables().size(), data.lags()))) {
                return Optional.empty();
            }
            data.regress(importance).ifPresent(equations::add);
            double least = MIN_PROBABILITY * StatUtils.sum(moves[r]);
            transition[r] = Arrays.stream(moves[r]).map(n -> Math.max(n, least)).toArray();
            VectorOps.affine(transition[r], 1 / StatUtils.sum(transition[r]), transition[r], 0);
        }
        return equations.size() == moves.length
                ? Optional.of(new RegimeParameters(equations, transition))
                : Optional.empty();
    }

    /** The same, in order of their shocks' generalised variance. */
    RegimeParameters calmestFirst() {
        List<Integer> order = IntStream.range(0, count())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        r -> equations.get(r).shocks().logDeterminant()))
                .toList();
        return new RegimeParameters(
                order.stream().map(equations::get).toList(),
                order.stream()
                        .map(from -> order.stream()
                                .mapToDouble(to -> transition[from][to])
                                .toArray())
                        .toArray(double[][]::new));
    }
}
