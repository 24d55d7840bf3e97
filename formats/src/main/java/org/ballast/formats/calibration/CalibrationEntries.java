package org.ballast.formats.calibration;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ballast.engine.Words;
import org.ballast.engine.calibration.Fan;
import org.ballast.engine.calibration.Fit;
import org.ballast.engine.calibration.ForecastRegression;
import org.ballast.engine.calibration.Likelihood;
import org.ballast.engine.calibration.Model;
import org.ballast.engine.calibration.Observations;
import org.ballast.engine.calibration.Parameter;
import org.ballast.engine.calibration.Residuals;
import org.ballast.engine.calibration.SwitchingVarFit;
import org.ballast.engine.calibration.Trial;
import org.ballast.engine.calibration.VarFit;
import org.ballast.engine.economy.series.Variable;
import org.ballast.engine.measure.Estimate;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.calibration.CalibrationDocument.ForecastEntry;
import org.ballast.formats.calibration.CalibrationDocument.HistoryEntry;
import org.ballast.formats.calibration.CalibrationDocument.LagsEntry;
import org.ballast.formats.calibration.CalibrationDocument.LikelihoodEntry;
import org.ballast.formats.calibration.CalibrationDocument.ParameterEntry;
import org.ballast.formats.calibration.CalibrationDocument.RegressionEntry;
import org.ballast.formats.calibration.CalibrationDocument.ResidualsEntry;
import org.ballast.formats.calibration.CalibrationDocument.SeriesEntry;
import org.ballast.formats.calibration.CalibrationDocument.SwitchingEntry;
import org.ballast.formats.calibration.CalibrationDocument.TestEntry;
import org.ballast.formats.calibration.CalibrationDocument.TrialEntry;
import org.ballast.formats.calibration.CalibrationDocument.VarEntry;
import org.ballast.formats.history.History;
import org.ballast.formats.output.ResultJson;

/** Turns what a calibration found into the records of its {@code result.json}. */
final class CalibrationEntries {
    private CalibrationEntries() {}

    static CalibrationDocument document(CalibrationOutcome calibrated, JsonNode settings) {
        Fit fit = calibrated.fit();
        return new CalibrationDocument(
                ResultJson.FORMAT,
                settings,
                calibrated.model().name(),
                EconomySettings.of(calibrated),
                fit instanceof VarFit single ? Optional.of(varEntry(single)) : Optional.empty(),
                fit instanceof SwitchingVarFit switching
                        ? Optional.of(new SwitchingEntry(switching.maxima(), switching.regimeChances()))
                        : Optional.empty(),
                fit.parameters().stream()
                        .map(each -> new ParameterEntry(each.name(), estimate(each)))
                        .toList(),
                likelihood(fit.likelihood()),
                fit.residuals().stream().map(CalibrationEntries::residuals).toList(),
                calibrated.holdout(),
                calibrated.trials().stream().map(CalibrationEntries::trial).toList(),
                history(calibrated.history(), calibrated.observations(), calibrated.model()),
                forecasts(calibrated),
                calibrated.warnings());
    }

    private static VarEntry varEntry(VarFit fit) {
        List<LagsEntry> byLags = new ArrayList<>();
        fit.byLags().forEach(each -> byLags.add(new LagsEntry(byLags.size() + 1, likelihood(each))));
        return new VarEntry(
                fit.interceptErrors(),
                fit.coefficientErrors(),
                fit.process().regimes().get(0).largestRoot(),
                byLags);
    }

    static Estimate estimate(Parameter parameter) {
        return new Estimate(parameter.value(), parameter.standardError());
    }

    private static LikelihoodEntry likelihood(Likelihood fit) {
        return new LikelihoodEntry(fit.observations(), fit.parameters(), fit.log(), fit.aic(), fit.bic(), fit.hqc());
    }

    static ResidualsEntry residuals(Residuals residuals) {
        return new ResidualsEntry(
                residuals.equation(),
                residuals.skewness(),
                residuals.excessKurtosis(),
                test(residuals.ljungBox(), Optional.of(residuals.ljungBoxLags())),
                test(residuals.jarqueBera(), Optional.empty()),
                residuals.values());
    }

    private static TestEntry test(Residuals.ChiSquared test, Optional<Integer> lags) {
        return new TestEntry(test.statistic(), test.degreesOfFreedom(), test.pValue(), lags);
    }

    private static TrialEntry trial(Trial trial) {
        Optional<Model.SwitchingVar> switching =
                trial.model() instanceof Model.SwitchingVar model ? Optional.of(model) : Optional.empty();
        return new TrialEntry(
                trial.model().name(),
                trial.model() instanceof Model.Var single
                        ? Optional.of(single.lags())
                        : switching.map(Model.SwitchingVar::lags),
                switching.map(Model.SwitchingVar::regimes),
                likelihood(trial.likelihood()),
                regressions(trial.inSample()),
                regressions(trial.outOfSample()));
    }

    private static Map<String, RegressionEntry> regressions(Map<String, ForecastRegression> bySeries) {
        Map<String, RegressionEntry> entries = new LinkedHashMap<>();
        bySeries.forEach((name, line) -> entries.put(
                name,
                new RegressionEntry(
                        line.count(),
                        estimate(line.intercept()),
                        estimate(line.slope()),
                        line.rSquared(),
                        line.rmse())));
        return entries;
    }

    private static HistoryEntry history(History history, Observations observations, Model model) {
        return new HistoryEntry(
                history.step(),
                IntStream.range(0, history.length()).mapToObj(history::label).toList(),
                history.year(history.length() - 1),
                history.series().stream()
                        .map(each -> new SeriesEntry(
                                each.name(),
                                MarketCalibration.termOf(model, each.name()),
                                StudyBundle.baseName(each.file()),
                                each.reading(),
                                each.transform(),
                                observations.column(each.name(), "the result")))
                        .toList());
    }

    private static Map<String, ForecastEntry> forecasts(CalibrationOutcome calibrated) {
        List<Variable> variables = calibrated.fit().variables();
        double[][] oneStep = calibrated.fit().forecasts(calibrated.observations());
        Map<String, ForecastEntry> forecasts = new LinkedHashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            Map<String, double[]> fan = new LinkedHashMap<>();
            for (int level = 0; level < Fan.LEVELS.size(); level++) {
                fan.put(
                        Words.percent(Fan.LEVELS.get(level)),
                        EconomySettings.column(calibrated.fans().get(i).quantiles(), level));
            }
            forecasts.put(variables.get(i).name(), new ForecastEntry(EconomySettings.column(oneStep, i), fan));
        }
        return forecasts;
    }
}
