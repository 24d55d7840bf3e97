package org.ballast.engine.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ballast.engine.economy.series.Autoregression;
import org.ballast.engine.economy.series.SwitchingVar;
import org.ballast.engine.economy.series.Variable;

/**
 * A vector autoregression by least squares. Its covariance allows for the degrees of freedom used.
 *
 * @param interceptErrors the standard errors of the intercept
 * @param coefficientErrors those of the coefficients, by lag, equation and series
 * @param byLags the likelihoods with 1, 2, ... lags, all for the same times, for choosing among them
 */
public record VarFit(
        SwitchingVar process,
        double[] interceptErrors,
        double[][][] coefficientErrors,
        List<Likelihood> byLags,
        List<Parameter> parameters,
        Likelihood likelihood,
        List<Residuals> residuals)
        implements ProcessFit {

    private static final int LAGS_COMPARED = 4;

    static VarFit of(Observations history, int lags) {
        List<Variable> variables = history.variables();
        int size = variables.size();
        history.requireLength(lags + LaggedHistory.minObservations(size, lags), "this VAR");
        double[][] modelled = history.modelled(variables, "the VAR");
        LaggedHistory data = LaggedHistory.of(variables, modelled, lags, lags);
        LaggedHistory.Equations fitted = data.regress(data.evenWeights()).orElseThrow(() -> Collinearity.refusal(data));
        int freedom = data.length() - data.width();
        double[][] covariance = Arrays.stream(fitted.shocks().covariance())
                .map(row ->
                        Arrays.stream(row).map(c -> c * data.length() / freedom).toArray())
                .toArray(double[][]::new);
        double[][] leverage = MultivariateNormal.fitted(data.regressors(), data.evenWeights())
                .orElseThrow()
                .precision();
        double[][] errors = data.errors(fitted.weights());

        double[][] standardErrors = new double[size][data.width()];
        List<Parameter> parameters = new ArrayList<>();
        List<Residuals> residuals = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            String name = variables.get(i).name();
            double sd = Math.sqrt(covariance[i][i]);
            Arrays.setAll(standardErrors[i], c -> sd * Math.sqrt(leverage[c][c] / data.length()));
            parameters.addAll(data.named("", i, fitted.weights()[i], standardErrors[i]));
            parameters.add(Parameter.sd(name + ": sd", sd, freedom));
            residuals.add(Residuals.standardised(name, Observations.column(errors, i), sd, lags));
        }
        return new VarFit(
                SwitchingVar.of(variables, data.autoregression(fitted.weights(), covariance), data.latest()),
                Observations.column(standardErrors, 0),
                data.byLag(standardErrors),
                byLags(variables, modelled, lags),
                parameters,
                likelihood(data, fitted),
                residuals);
    }

    private static Likelihood likelihood(LaggedHistory data, LaggedHistory.Equations fitted) {
        return Likelihood.normal(
                fitted.shocks().logDeterminant(), data.variables().size(), data.parameters(), data.length());
    }

    private static List<Likelihood> byLags(List<Variable> variables, double[][] modelled, int chosen) {
        int most = IntStream.rangeClosed(chosen + 1, LAGS_COMPARED)
                .filter(lags -> modelled.length >= lags + 2 * LaggedHistory.minObservations(variables.size(), lags))
                .max()
                .orElse(chosen);
        return IntStream.rangeClosed(1, most)
                .mapToObj(lags -> LaggedHistory.of(variables, modelled, lags, most))
                .map(data -> data.regress(data.evenWeights()).map(fitted -> likelihood(data, fitted)))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
    }

    /** The forecasts of a process with one regime. */
    static double[][] forecasts(SwitchingVar process, Observations history) {
        Autoregression only = process.regimes().get(0);
        double[][] modelled = history.modelled(process.variables(), "the forecast");
        return IntStream.range(only.lags(), modelled.length)
                .mapToObj(t -> LaggedHistory.natural(process.variables(), only.expected(modelled, t)))
                .toArray(double[][]::new);
    }

    @Override
    public double[][] forecasts(Observations history) {
        return forecasts(process, history);
    }
}
