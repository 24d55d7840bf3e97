package org.ballast.formats.calibration;

import static org.ballast.formats.output.exhibit.Exhibit.row;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ballast.formats.output.Csv;
import org.ballast.formats.output.Json;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.exhibit.Picture;
import org.ballast.formats.output.exhibit.Presentation;

/** A calibration for people to read. */
record CalibrationPresentation(JsonNode result) implements Presentation {
    /** More estimates than this would push the rest of the answer off a terminal. */
    private static final int MOST_IN_SUMMARY = 30;

    @Override
    public String scope() {
        List<JsonNode> dates = Json.items(result.at("/history/dates"));
        return result.path("model").asText() + " fitted to " + steps(dates.size()) + ", "
                + dates.get(0).asText() + " to " + dates.get(dates.size() - 1).asText();
    }

    private String steps(int count) {
        return Phrases.count(count, result.at("/history/step").asText());
    }

    @Override
    public List<String> answer() {
        List<String> series = result.at("/history/series")
                .valueStream()
                .map(each -> each.path("name").asText())
                .toList();
        return List.of(
                "The " + result.path("model").asText() + " model has been fitted to "
                        + steps(result.at("/history/dates").size()) + " of " + Phrases.list(series) + ".",
                "Tested at the 5% level, " + verdict("ljung_box", "a pattern over time that the model misses")
                        + ", and " + verdict("jarque_bera", "a shape other than the normal one that the model assumes")
                        + ".",
                "A study can use it with economy: {include: " + Calibration.ECONOMY + "}.");
    }

    private String verdict(String test, String flaw) {
        List<String> failing = result.path("residuals")
                .valueStream()
                .filter(each -> Json.number(each.path(test).path("p_value")) < 0.05)
                .map(each -> each.path("equation").asText())
                .toList();
        return failing.isEmpty()
                ? "no equation's residuals show " + flaw
                : "the residuals of " + Phrases.list(failing) + " show " + flaw;
    }

    @Override
    public List<Exhibit> summary() {
        List<Exhibit> exhibits = new ArrayList<>();
        exhibits.add(likelihoods(
                "Fit", "", List.of(result), "model", each -> each.path("model").asText()));
        if (result.path("estimates").size() <= MOST_IN_SUMMARY) {
            exhibits.add(estimates());
        }
        exhibits.add(residualTests());
        if (!result.path("comparison").isEmpty()) {
            exhibits.add(explained());
        }
        return exhibits;
    }

    @Override
    public List<Picture> pictures() {
        return new CalibrationCharts(result).all();
    }

    @Override
    public List<Exhibit> detail() {
        List<Exhibit> exhibits = new ArrayList<>();
        if (result.path("estimates").size() > MOST_IN_SUMMARY) {
            exhibits.add(estimates());
        }
        exhibits.add(regressions("Forecasts in sample", "in_sample"));
        exhibits.add(regressions("Forecasts out of sample", "out_of_sample"));
        exhibits.add(likelihoods(
                "Information criteria of the models compared",
                "Before the steps held back. They rank only models of the same series, scales and observations.",
                Json.items(result.path("comparison")),
                "model",
                CalibrationPresentation::label));
        exhibits.add(likelihoods(
                "Choice of lags",
                "All on the same observations. Lower criteria are better.",
                Json.items(result.path("by_lags")),
                "lags",
                each -> each.path("lags").asText()));
        exhibits.add(new Exhibit(
                "How the history was read",
                "",
                List.of("series", "file", "transform", "reading"),
                rows(
                        result.at("/history/series"),
                        each -> Stream.of("name", "file", "transform", "reading")
                                .map(key -> Cell.of(each.path(key).asText()))
                                .toList())));
        return exhibits.stream().filter(Exhibit::hasRows).toList();
    }

    private Exhibit estimates() {
        return new Exhibit(
                "Estimates",
                "A parameter that was held fixed, or lies on a bound, has no standard error.",
                List.of("parameter", "estimate", "standard error"),
                rows(
                        result.path("estimates"),
                        each -> row(each.path("name").asText(), estimate(each), digits(each.path("value_se"), 2))));
    }

    /** To the last digit of the standard error beside it, which has two. */
    private static Cell estimate(JsonNode parameter) {
        return CellFormats.amount(Json.number(parameter.path("value")), Json.number(parameter.path("value_se")) / 10);
    }

    private Exhibit residualTests() {
        return new Exhibit(
                "Residuals",
                "A small p says that the residuals are autocorrelated (Ljung-Box) or not normal (Jarque-Bera).",
                List.of("equation", "skewness", "excess kurtosis", "Ljung-Box", "p", "Jarque-Bera", "p"),
                rows(
                        result.path("residuals"),
                        each -> row(
                                each.path("equation").asText(),
                                places(each.path("skewness"), 2),
                                places(each.path("excess_kurtosis"), 2),
                                places(each.at("/ljung_box/statistic"), 1),
                                places(each.at("/ljung_box/p_value"), 3),
                                places(each.at("/jarque_bera/statistic"), 1),
                                places(each.at("/jarque_bera/p_value"), 3))));
    }

    private Exhibit explained() {
        List<JsonNode> trials = Json.items(result.path("comparison"));
        int holdout = result.path("holdout").asInt();
        List<List<Cell>> rows = new ArrayList<>();
        for (String sample : holdout == 0 ? List.of("in_sample") : List.of("in_sample", "out_of_sample")) {
            for (JsonNode series : result.at("/history/series")) {
                String name = series.path("name").asText();
                rows.add(row(
                        name + ", " + Phrases.spaced(sample),
                        trials.stream()
                                .map(trial ->
                                        places(trial.path(sample).path(name).path("r_squared"), 2))
                                .toList()));
            }
        }
        return new Exhibit(
                "Variance explained a step ahead",
                "The R squared of outcomes on forecasts."
                        + (holdout == 0
                                ? ""
                                : " For this test each model is fitted without the last " + steps(holdout)
                                        + ", and then forecasts out of sample."),
                Exhibit.headings(
                        "series",
                        trials.stream().map(CalibrationPresentation::label).toList()),
                rows);
    }

    private Exhibit regressions(String title, String sample) {
        List<List<Cell>> rows = new ArrayList<>();
        for (JsonNode series : result.at("/history/series")) {
            String name = series.path("name").asText();
            for (JsonNode trial : result.path("comparison")) {
                JsonNode line = trial.path(sample).path(name);
                if (!line.isMissingNode()) {
                    rows.add(row(
                            name,
                            Cell.of(label(trial)),
                            CellFormats.amount(line, "intercept"),
                            digits(line.path("intercept_se"), 2),
                            places(line.path("slope"), 2),
                            places(line.path("slope_se"), 2),
                            places(line.path("r_squared"), 3),
                            digits(line.path("rmse"), 3)));
                }
            }
        }
        return new Exhibit(
                title,
                "Outcomes regressed on forecasts of a step before. Sound forecasts have intercept 0 and slope 1.",
                List.of("series", "model", "intercept", "s.e.", "slope", "s.e.", "R squared", "forecast error (rms)"),
                rows);
    }

    private static Exhibit likelihoods(
            String title, String note, List<JsonNode> fits, String heading, Function<JsonNode, String> label) {
        return new Exhibit(
                title,
                note,
                List.of(heading, "observations", "parameters", "log-likelihood", "AIC", "BIC", "HQC"),
                fits.stream()
                        .map(each -> row(
                                label.apply(each),
                                CellFormats.count(each.path("observations").asLong()),
                                CellFormats.count(each.path("parameter_count").asLong()),
                                places(each.path("log_likelihood"), 1),
                                places(each.path("aic"), 1),
                                places(each.path("bic"), 1),
                                places(each.path("hqc"), 1)))
                        .toList());
    }

    /** The CSV files, by name. */
    Map<String, byte[]> tables() {
        return Map.of("aligned.csv", Csv.bytes(csv -> {
            JsonNode all = result.at("/history/series");
            csv.text("date");
            all.forEach(series -> csv.text(series.path("name").asText()));
            csv.endRow();
            for (int t = 0; t < result.at("/history/dates").size(); t++) {
                csv.text(result.at("/history/dates").path(t).asText());
                for (JsonNode series : all) {
                    csv.number(Json.number(series.path("values").path(t)));
                }
                csv.endRow();
            }
        }));
    }

    private static String label(JsonNode trial) {
        return trial.path("model").asText()
                + (trial.has("lags") ? "(" + trial.path("lags").asText() + ")" : "")
                + (trial.path("regimes").asInt() > 2
                        ? ", " + trial.path("regimes").asText() + " regimes"
                        : "");
    }

    private static List<List<Cell>> rows(JsonNode items, Function<JsonNode, List<Cell>> row) {
        return items.valueStream().map(row).toList();
    }

    private static Cell places(JsonNode number, int places) {
        return CellFormats.places(Json.number(number), places);
    }

    private static Cell digits(JsonNode number, int digits) {
        return CellFormats.digits(Json.number(number), digits);
    }
}
