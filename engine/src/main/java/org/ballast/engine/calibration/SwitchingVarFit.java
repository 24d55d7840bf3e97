package org.ballast.engine.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.ballast.engine.Require;
import org.ballast.engine.economy.series.SwitchingVar;
import org.ballast.engine.economy.series.Variable;
import org.ballast.engine.numeric.VectorOps;

/** A regime-switching vector autoregression by maximum likelihood. Its first regime is the calmest. */
public final class SwitchingVarFit implements ProcessFit {
    private static final int MAX_PARAMETERS = 500;
    /** The limit on starts times observations times parameters, which the time taken goes with. */
    private static final double MAX_WORK = 2e7;
    /** Maxima this close in log-likelihood are taken to be the same one. */
    private static final double SAME_MAXIMUM = 0.01;
    /** Keeps the normal score of an extreme outcome finite. */
    private static final double MIN_TAIL_PROBABILITY = 1e-15;

    private final LaggedHistory data;
    private final List<RegimeSearch.LocalMaximum> peaks;
    private final RegimeParameters regimes;
    private final RegimeParameters.Inference inference;
    private final RegimeErrors errors;

    private SwitchingVarFit(LaggedHistory data, List<RegimeSearch.LocalMaximum> peaks) {
        this.data = data;
        this.peaks = peaks;
        regimes = peaks.get(0).regimes();
        inference = regimes.infer(data);
        errors = RegimeErrors.of(regimes, data);
    }

    static SwitchingVarFit of(Observations history, Model.SwitchingVar model) {
        List<Variable> variables = history.variables();
        history.requireLength(
                model.lags() + 2 * model.regimes() * LaggedHistory.minObservations(variables.size(), model.lags()),
                "this regime-switching VAR");
        LaggedHistory data =
                LaggedHistory.of(variables, history.modelled(variables, "the VAR"), model.lags(), model.lags());
        int parameters = parameterCount(data, model.regimes());
        Require.that(
                parameters <= MAX_PARAMETERS,
                "this regime-switching VAR has " + parameters + " parameters, and the limit is " + MAX_PARAMETERS
                        + "; give fewer series, lags or regimes");
        int affordable = (int) (MAX_WORK / parameters / data.length());
        Require.that(
                model.starts() <= affordable,
                "so many starts would take too long for a model and history of this size; give at most " + affordable);
        LaggedHistory.Equations pooled = data.regress(data.evenWeights()).orElseThrow(() -> Collinearity.refusal(data));
        List<RegimeSearch.LocalMaximum> peaks = RegimeSearch.localMaxima(data, pooled, model);
        Require.that(
                !peaks.isEmpty(),
                "from every start a regime shrank to too few observations to estimate; give more starts, or fewer"
                        + " regimes, lags or series");
        return new SwitchingVarFit(data, peaks);
    }

    private static int parameterCount(LaggedHistory data, int regimes) {
        return regimes * (data.parameters() + regimes - 1);
    }

    @Override
    public SwitchingVar process() {
        return new SwitchingVar(
                data.variables(),
                regimes.equations().stream()
                        .map(each -> data.autoregression(
                                each.weights(), each.shocks().covariance()))
                        .toList(),
                regimes.transition(),
                inference.smoothed()[data.length() - 1],
                data.latest());
    }

    /** The probability of each regime given the whole history, by time and regime. They end at the last observation. */
    public double[][] regimeChances() {
        return Arrays.stream(inference.smoothed())
                .map(time ->
                        Arrays.stream(time).map(chance -> Math.min(chance, 1)).toArray())
                .toArray(double[][]::new);
    }

    /** The log-likelihood reached from each start that kept all its regimes, highest first. */
    public double[] maxima() {
        return peaks.stream()
                .mapToDouble(RegimeSearch.LocalMaximum::logLikelihood)
                .toArray();
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>();
        for (int r = 0; r < regimes.count(); r++) {
            String regime = "regime " + (r + 1);
            for (int to = 0; to < regimes.count(); to++) {
                if (to != r) {
                    parameters.add(new Parameter(
                            regime + " to " + (to + 1), regimes.transition()[r][to], errors.transition()[r][to]));
                }
            }
            LaggedHistory.Equations equations = regimes.equations().get(r);
            for (int i = 0; i < data.variables().size(); i++) {
                double sd = equations.shocks().sd(i);
                parameters.addAll(data.named(regime + ", ", i, equations.weights()[i], errors.weights()[r][i]));
                parameters.add(new Parameter(
                        regime + ", " + data.variables().get(i).name() + ": sd",
                        sd,
                        errors.covariances()[r][i][i] / (2 * sd)));
            }
        }
        return parameters;
    }

    @Override
    public Likelihood likelihood() {
        return new Likelihood(inference.logLikelihood(), parameterCount(data, regimes.count()), data.length());
    }

    /** A forecast is a mixture, so each residual is the normal score of the outcome's quantile in it. */
    @Override
    public List<Residuals> residuals() {
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        double[][] below = new double[data.variables().size()][data.length()];
        for (int r = 0; r < regimes.count(); r++) {
            LaggedHistory.Equations equations = regimes.equations().get(r);
            double[][] misses = data.errors(equations.weights());
            for (int t = 0; t < misses.length; t++) {
                for (int i = 0; i < below.length; i++) {
                    below[i][t] += inference.predicted()[t][r]
                            * normal.cumulativeProbability(
                                    misses[t][i] / equations.shocks().sd(i));
                }
            }
        }
        return IntStream.range(0, below.length)
                .mapToObj(i -> new Residuals(
                        data.variables().get(i).name(),
                        Arrays.stream(below[i])
                                .map(p -> Math.min(Math.max(p, MIN_TAIL_PROBABILITY), 1 - MIN_TAIL_PROBABILITY))
                                .map(normal::inverseCumulativeProbability)
                                .toArray(),
                        data.lags()))
                .toList();
    }

    @Override
    public double[][] forecasts(Observations history) {
        List<Variable> variables = data.variables();
        LaggedHistory all =
                LaggedHistory.of(variables, history.modelled(variables, "the forecast"), data.lags(), data.lags());
        double[][] chances = regimes.infer(all).predicted();
        double[][] forecasts = new double[all.length()][];
        for (int t = 0; t < forecasts.length; t++) {
            double[] mean = new double[variables.size()];
            for (int r = 0; r < regimes.count(); r++) {
                VectorOps.add(mean, chances[t][r], regimes.equations().get(r).expected(all.regressors()[t]));
            }
            forecasts[t] = LaggedHistory.natural(variables, mean);
        }
        return forecasts;
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(process().warnings());
        if (!peaks.get(0).converged()) {
            warnings.add(
                    "The EM algorithm was still creeping upwards when it stopped; the regimes may not be distinct.");
        }
        if (peaks.size() < 2 || maxima()[0] - maxima()[1] > SAME_MAXIMUM) {
            warnings.add("Only one start reached the highest likelihood, so a higher one may exist; give more starts.");
        }
        if (Double.isNaN(errors.weights()[0][0][0])) {
            warnings.add(
                    "The likelihood is flat in some direction, so there are no standard errors; try fewer regimes.");
        }
        return warnings;
    }
}
