package org.ballast.formats.calibration;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ballast.engine.Words;
import org.ballast.engine.calibration.Fan;
import org.ballast.engine.calibration.Fit;
import org.ballast.engine.calibration.ForecastRegression;
import org.ballast.engine.calibration.Likelihood;
import org.ballast.engine.calibration.Model;
import org.ballast.engine.calibration.Parameter;
import org.ballast.engine.calibration.Residuals;
import org.ballast.engine.calibration.SwitchingVarFit;
import org.ballast.engine.calibration.Trial;
import org.ballast.engine.calibration.VarFit;
import org.ballast.engine.economy.series.Variable;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.history.History;
import org.ballast.formats.output.Json;

/** A calibration's {@code result.json}. The economy's own settings stand at its top level. */
final class CalibrationJson {
    private static final int FORMAT = 1;

    private CalibrationJson() {}

    static JsonNode of(CalibrationOutcome calibrated) {
        Fit fit = calibrated.fit();
        ObjectNode json = Json.object().put("format", FORMAT);
        json.set("study", calibrated.settings());
        json.setAll(EconomyJson.of(calibrated));
        if (fit instanceof VarFit single) {
            json.set("intercept_se", JsonArrays.of(single.interceptErrors()));
            json.set("coefficients_se", JsonArrays.of(single.coefficientErrors()));
            json.put("largest_root", single.process().regimes().get(0).largestRoot());
            ArrayNode byLags = json.putArray("by_lags");
            single.byLags().forEach(each -> likelihood(byLags.addObject().put("lags", byLags.size()), each));
        } else if (fit instanceof SwitchingVarFit switching) {
            json.set("maxima", JsonArrays.of(switching.maxima()));
            json.set("regime_chances", JsonArrays.of(switching.regimeChances()));
        }
        json.set("estimates", Json.array(fit.parameters(), CalibrationJson::estimate));
        likelihood(json, fit.likelihood());
        json.set("residuals", Json.array(fit.residuals(), CalibrationJson::residuals));
        json.put("holdout", calibrated.holdout());
        json.set("comparison", Json.array(calibrated.trials(), CalibrationJson::trial));
        json.set("history", history(calibrated));
        json.set("forecasts", forecasts(calibrated));
        return json.set("warnings", JsonArrays.words(calibrated.warnings()));
    }

    private static JsonNode estimate(Parameter parameter) {
        return Json.object()
                .put("name", parameter.name())
                .put("value", parameter.value())
                .put("value_se", parameter.standardError());
    }

    private static ObjectNode likelihood(ObjectNode json, Likelihood likelihood) {
        return json.put("observations", likelihood.observations())
                .put("parameter_count", likelihood.parameters())
                .put("log_likelihood", likelihood.log())
                .put("aic", likelihood.aic())
                .put("bic", likelihood.bic())
                .put("hqc", likelihood.hqc());
    }

    private static JsonNode residuals(Residuals residuals) {
        ObjectNode json = Json.object()
                .put("equation", residuals.equation())
                .put("skewness", residuals.skewness())
                .put("excess_kurtosis", residuals.excessKurtosis());
        json.set("ljung_box", test(residuals.ljungBox()).put("lags", residuals.ljungBoxLags()));
        json.set("jarque_bera", test(residuals.jarqueBera()));
        return json.set("values", JsonArrays.of(residuals.values()));
    }

    private static ObjectNode test(Residuals.ChiSquared test) {
        return Json.object()
                .put("statistic", test.statistic())
                .put("degrees_of_freedom", test.degreesOfFreedom())
                .put("p_value", test.pValue());
    }

    private static JsonNode trial(Trial trial) {
        ObjectNode json = Json.object().put("model", trial.model().name());
        if (trial.model() instanceof Model.Var single) {
            json.put("lags", single.lags());
        } else if (trial.model() instanceof Model.SwitchingVar switching) {
            json.put("lags", switching.lags()).put("regimes", switching.regimes());
        }
        likelihood(json, trial.likelihood());
        json.set("in_sample", regressions(trial.inSample()));
        return json.set("out_of_sample", regressions(trial.outOfSample()));
    }

    private static JsonNode regressions(Map<String, ForecastRegression> bySeries) {
        ObjectNode json = Json.object();
        bySeries.forEach((name, line) -> json.putObject(name)
                .put("observations", line.count())
                .put("intercept", line.intercept().value())
                .put("intercept_se", line.intercept().standardError())
                .put("slope", line.slope().value())
                .put("slope_se", line.slope().standardError())
                .put("r_squared", line.rSquared())
                .put("rmse", line.rmse()));
        return json;
    }

    private static JsonNode history(CalibrationOutcome calibrated) {
        History history = calibrated.history();
        ObjectNode json = Json.object().put("step", Words.key(history.step()));
        json.set(
                "dates",
                JsonArrays.words(IntStream.range(0, history.length())
                        .mapToObj(history::label)
                        .toList()));
        json.put("ends_at", history.year(history.length() - 1));
        return json.set(
                "series",
                Json.array(
                        history.series(),
                        series -> Json.object()
                                .put("name", series.name())
                                .put("file", StudyBundle.baseName(series.file()))
                                .put("reading", series.reading())
                                .put("transform", Words.key(series.transform()))
                                .set(
                                        "values",
                                        JsonArrays.of(calibrated.observations().column(series.name(), "the result")))));
    }

    private static JsonNode forecasts(CalibrationOutcome calibrated) {
        List<Variable> variables = calibrated.fit().variables();
        double[][] oneStep = calibrated.fit().forecasts(calibrated.observations());
        ObjectNode json = Json.object();
        for (int i = 0; i < variables.size(); i++) {
            ObjectNode own = json.putObject(variables.get(i).name());
            own.set("one_step", JsonArrays.of(JsonArrays.column(oneStep, i)));
            ObjectNode fan = own.putObject("fan");
            for (int level = 0; level < Fan.LEVELS.size(); level++) {
                fan.set(
                        Words.percent(Fan.LEVELS.get(level)),
                        JsonArrays.of(JsonArrays.column(calibrated.fans().get(i).quantiles(), level)));
            }
        }
        return json;
    }
}
