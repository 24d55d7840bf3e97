package org.ballast.engine.calibration;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.ballast.engine.economy.Covariance;
import org.ballast.engine.economy.series.Autoregression;
import org.ballast.engine.economy.series.SwitchingVar;
import org.ballast.engine.economy.series.Variable;

/**
 * The random walk of Service and Sun (2004), appendix 1. The share return varies about its mean, so that the price
 * walks with a drift. Every other series walks with none, and the yields do so in levels.
 *
 * @param means NaN for each series that walks
 */
public record RandomWalkFit(
        SwitchingVar process,
        double[] means,
        List<Parameter> parameters,
        Likelihood likelihood,
        List<Residuals> residuals)
        implements ProcessFit {
    static RandomWalkFit of(Observations history) {
        List<Variable> variables = history.variables().stream()
                .map(each ->
                        Variable.YIELDS.contains(each.name()) ? new Variable(each.name(), Variable.Scale.LEVEL) : each)
                .toList();
        List<String> names = Variable.names(variables);
        int size = names.size();
        history.requireLength(1 + LaggedHistory.minObservations(size, 0), "the random walk");
        LaggedHistory data = LaggedHistory.of(variables, history.modelled(variables, "the random walk"), 1, 1);
        int n = data.length();

        double[] means = new double[size];
        double[][] weights = new double[size][data.width()];
        for (int i = 0; i < size; i++) {
            boolean walks = !names.get(i).equals(Variable.SHARE_RETURN);
            means[i] = walks ? Double.NaN : StatUtils.mean(Observations.column(data.outcomes(), i));
            weights[i][walks ? 1 + i : 0] = walks ? 1 : means[i];
        }
        double[][] errors = data.errors(weights);
        MultivariateNormal normal =
                MultivariateNormal.fitted(errors, data.evenWeights()).orElseThrow(() -> Collinearity.refusal(data));
        Covariance shocks = Covariance.of(names, normal.covariance());

        List<Parameter> parameters = new ArrayList<>();
        List<Residuals> residuals = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            if (!Double.isNaN(means[i])) {
                parameters.add(new Parameter(names.get(i) + ": mean", means[i], shocks.sd(i) / Math.sqrt(n)));
            }
            parameters.add(Parameter.sd(names.get(i) + ": sd", shocks.sd(i), n));
            for (int j = 0; j < i; j++) {
                double r = shocks.correlation(i, j);
                parameters.add(new Parameter(
                        names.get(i) + ": correlation with " + names.get(j), r, (1 - r * r) / Math.sqrt(n)));
            }
            residuals.add(Residuals.standardised(names.get(i), Observations.column(errors, i), shocks.sd(i), 0));
        }
        return new RandomWalkFit(
                SwitchingVar.of(variables, Autoregression.randomWalk(means, shocks), data.latest()),
                means,
                parameters,
                Likelihood.normal(normal.logDeterminant(), size, parameters.size(), n),
                residuals);
    }

    @Override
    public double[][] forecasts(Observations history) {
        return VarFit.forecasts(process, history);
    }
}
