package org.ballast.formats.calibration;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ballast.engine.measure.Estimate;
import org.ballast.formats.history.Step;
import org.ballast.formats.history.Transform;
import org.ballast.formats.output.json.Inline;
import org.ballast.formats.output.result.ResultDocument;

/**
 * A calibration's {@code result.json}.
 *
 * @param economy the settings of a study's economy, in the model's own shape
 * @param holdout how many of the last steps the fits in the comparison did not see
 */
record CalibrationDocument(
        int format,
        @Override JsonNode study,
        String model,
        @Inline JsonNode economy,
        @Inline Optional<VarEntry> var,
        @Inline Optional<SwitchingEntry> switching,
        List<ParameterEntry> estimates,
        @Inline LikelihoodEntry likelihood,
        List<ResidualsEntry> residuals,
        int holdout,
        List<TrialEntry> comparison,
        HistoryEntry history,
        Map<String, ForecastEntry> forecasts,
        @Override List<String> warnings)
        implements ResultDocument {

    record VarEntry(double[] interceptSe, double[][][] coefficientsSe, double largestRoot, List<LagsEntry> byLags) {}

    record LagsEntry(int lags, @Inline LikelihoodEntry likelihood) {}

    /** The chances are by time and regime. */
    record SwitchingEntry(double[] maxima, double[][] regimeChances) {}

    record ParameterEntry(String name, Estimate value) {}

    record LikelihoodEntry(
            int observations, int parameterCount, double logLikelihood, double aic, double bic, double hqc) {}

    record ResidualsEntry(
            String equation,
            double skewness,
            double excessKurtosis,
            TestEntry ljungBox,
            TestEntry jarqueBera,
            double[] values) {}

    record TestEntry(double statistic, int degreesOfFreedom, double pValue, Optional<Integer> lags) {}

    /** One of the models compared, with a regression of outcomes on forecasts for each series. */
    record TrialEntry(
            String model,
            Optional<Integer> lags,
            Optional<Integer> regimes,
            @Inline LikelihoodEntry likelihood,
            Map<String, RegressionEntry> inSample,
            Map<String, RegressionEntry> outOfSample) {}

    record RegressionEntry(int observations, Estimate intercept, Estimate slope, double rSquared, double rmse) {}

    /** It ends at a time in years, such as 2020.75. */
    record HistoryEntry(Step step, List<String> dates, double endsAt, List<SeriesEntry> series) {}

    /** The term is that of a yield in the market economy. */
    record SeriesEntry(
            String name, Optional<Double> term, String file, String reading, Transform transform, double[] values) {}

    /** The fan is by level, such as "5%". */
    record ForecastEntry(double[] oneStep, Map<String, double[]> fan) {}
}
