package org.ballast.formats.calibration;

import static org.ballast.formats.output.exhibit.CellFormats.digits;
import static org.ballast.formats.output.exhibit.CellFormats.places;
import static org.ballast.formats.output.exhibit.Exhibit.headings;
import static org.ballast.formats.output.exhibit.Exhibit.row;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ballast.engine.Words;
import org.ballast.formats.calibration.CalibrationDocument.LikelihoodEntry;
import org.ballast.formats.calibration.CalibrationDocument.RegressionEntry;
import org.ballast.formats.calibration.CalibrationDocument.ResidualsEntry;
import org.ballast.formats.calibration.CalibrationDocument.SeriesEntry;
import org.ballast.formats.calibration.CalibrationDocument.TestEntry;
import org.ballast.formats.calibration.CalibrationDocument.TrialEntry;
import org.ballast.formats.output.Csv;
import org.ballast.formats.output.SettingWords;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.exhibit.Picture;
import org.ballast.formats.output.exhibit.Presentation;

/** A calibration for people to read. */
record CalibrationPresentation(CalibrationDocument result) implements Presentation {
    /** More estimates than this would push the rest of the answer off a terminal. */
    private static final int MOST_IN_SUMMARY = 30;

    @Override
    public String scope() {
        List<String> dates = result.history().dates();
        return SettingWords.of(result.model()) + " fitted to " + steps(dates.size()) + ", " + dates.get(0) + " to "
                + dates.get(dates.size() - 1);
    }

    private String steps(int count) {
        return Phrases.count(count, Words.key(result.history().step()));
    }

    private List<String> seriesNames() {
        return result.history().series().stream().map(SeriesEntry::name).toList();
    }

    @Override
    public List<String> answer() {
        return List.of(
                "The " + SettingWords.of(result.model()) + " model has been fitted to "
                        + steps(result.history().dates().size()) + " of " + Phrases.spaced(Phrases.list(seriesNames()))
                        + ".",
                "Tested at the 5% level, "
                        + verdict(ResidualsEntry::ljungBox, "a pattern over time that the model misses") + ", and "
                        + verdict(
                                ResidualsEntry::jarqueBera, "a shape other than the normal one that the model assumes")
                        + ".",
                "A study can use it with economy: {include: " + Calibration.ECONOMY + "}.");
    }

    private String verdict(Function<ResidualsEntry, TestEntry> test, String flaw) {
        List<String> failing = result.residuals().stream()
                .filter(each -> test.apply(each).pValue() < 0.05)
                .map(ResidualsEntry::equation)
                .toList();
        return failing.isEmpty()
                ? "no equation's residuals show " + flaw
                : "the residuals of " + Phrases.spaced(Phrases.list(failing)) + " show " + flaw;
    }

    @Override
    public List<Exhibit> summary() {
        List<Exhibit> exhibits = new ArrayList<>();
        exhibits.add(new Exhibit(
                "Fit",
                "",
                likelihoodHeadings("model"),
                List.of(likelihoodRow(SettingWords.of(result.model()), result.likelihood()))));
        if (result.estimates().size() <= MOST_IN_SUMMARY) {
            exhibits.add(estimates());
        }
        exhibits.add(residualTests(result.residuals()));
        if (!result.comparison().isEmpty()) {
            exhibits.add(varianceExplained());
        }
        return exhibits;
    }

    @Override
    public List<Picture> pictures() {
        return new CalibrationCharts(result).all();
    }

    /** The first series, beside its residuals. */
    @Override
    public int openingPictures() {
        return 2;
    }

    @Override
    public List<Exhibit> detail() {
        List<Exhibit> exhibits = new ArrayList<>();
        if (result.estimates().size() > MOST_IN_SUMMARY) {
            exhibits.add(estimates());
        }
        exhibits.add(regressions("Forecasts in sample", TrialEntry::inSample));
        exhibits.add(regressions("Forecasts out of sample", TrialEntry::outOfSample));
        exhibits.add(Exhibit.of(
                "Information criteria of the models compared",
                "Before the steps held back. They rank only models of the same series, scales and observations.",
                likelihoodHeadings("model"),
                result.comparison(),
                each -> likelihoodRow(label(each), each.likelihood())));
        result.var()
                .ifPresent(single -> exhibits.add(Exhibit.of(
                        "Choice of lags",
                        "All on the same observations. Lower criteria are better.",
                        likelihoodHeadings("lags"),
                        single.byLags(),
                        each -> likelihoodRow(Integer.toString(each.lags()), each.likelihood()))));
        exhibits.add(Exhibit.of(
                "How the history was read",
                "",
                List.of("series", "file", "transform", "reading"),
                result.history().series(),
                each -> row(
                        Phrases.title(each.name()),
                        Cell.of(each.file()),
                        Cell.of(Phrases.spaced(Words.key(each.transform()))),
                        Cell.of(each.reading()))));
        return exhibits.stream().filter(Exhibit::hasRows).toList();
    }

    /** An estimate runs to the last digit of the standard error beside it, which has two. */
    private Exhibit estimates() {
        return Exhibit.of(
                "Estimates",
                "A parameter that was held fixed, or lies on a bound, has no standard error.",
                List.of("parameter", "estimate", "standard error"),
                result.estimates(),
                each -> row(
                        Phrases.title(each.name()),
                        CellFormats.amount(each.value().value(), each.value().standardError() / 10),
                        digits(each.value().standardError(), 2)));
    }

    static Exhibit residualTests(List<ResidualsEntry> residuals) {
        return Exhibit.of(
                "Residuals",
                "A small p-value says that the residuals are autocorrelated (Ljung-Box) or not normal (Jarque-Bera).",
                List.of("equation", "skewness", "excess kurtosis", "Ljung-Box", "p-value", "Jarque-Bera", "p-value"),
                residuals,
                each -> row(
                        Phrases.title(each.equation()),
                        places(each.skewness(), 2),
                        places(each.excessKurtosis(), 2),
                        places(each.ljungBox().statistic(), 1),
                        places(each.ljungBox().pValue(), 3),
                        places(each.jarqueBera().statistic(), 1),
                        places(each.jarqueBera().pValue(), 3)));
    }

    private Exhibit varianceExplained() {
        List<List<Cell>> rows = new ArrayList<>();
        seriesNames().forEach(name -> rows.add(rSquaredRow(name, "in sample", TrialEntry::inSample)));
        String note = "The R squared of outcomes on forecasts.";
        if (result.holdout() > 0) {
            seriesNames().forEach(name -> rows.add(rSquaredRow(name, "out of sample", TrialEntry::outOfSample)));
            note += " For this test each model is fitted without the last " + steps(result.holdout())
                    + ", and then forecasts out of sample.";
        }
        List<String> models =
                result.comparison().stream().map(CalibrationPresentation::label).toList();
        return new Exhibit("Variance explained a step ahead", note, headings("series", models), rows);
    }

    private List<Cell> rSquaredRow(
            String series, String label, Function<TrialEntry, Map<String, RegressionEntry>> sample) {
        return row(
                Phrases.title(series) + ", " + label,
                result.comparison().stream()
                        .map(trial -> Optional.ofNullable(sample.apply(trial).get(series)))
                        .map(line -> places(line.map(RegressionEntry::rSquared).orElse(Double.NaN), 2))
                        .toList());
    }

    private Exhibit regressions(String title, Function<TrialEntry, Map<String, RegressionEntry>> sample) {
        List<List<Cell>> rows = new ArrayList<>();
        for (String name : seriesNames()) {
            for (TrialEntry trial : result.comparison()) {
                RegressionEntry line = sample.apply(trial).get(name);
                if (line != null) {
                    rows.add(row(
                            Phrases.title(name),
                            Cell.of(label(trial)),
                            CellFormats.amount(line.intercept()),
                            digits(line.intercept().standardError(), 2),
                            places(line.slope().value(), 2),
                            places(line.slope().standardError(), 2),
                            places(line.rSquared(), 3),
                            digits(line.rmse(), 3)));
                }
            }
        }
        return new Exhibit(
                title,
                "Outcomes regressed on forecasts of a step before. Sound forecasts have intercept 0 and slope 1.",
                List.of(
                        "series",
                        "model",
                        "intercept",
                        "standard error",
                        "slope",
                        "standard error",
                        "R squared",
                        "root mean square error"),
                rows);
    }

    private static List<String> likelihoodHeadings(String first) {
        return List.of(first, "observations", "parameters", "log-likelihood", "AIC", "BIC", "HQC");
    }

    private static List<Cell> likelihoodRow(String label, LikelihoodEntry fit) {
        return row(
                label,
                CellFormats.count(fit.observations()),
                CellFormats.count(fit.parameterCount()),
                places(fit.logLikelihood(), 1),
                places(fit.aic(), 1),
                places(fit.bic(), 1),
                places(fit.hqc(), 1));
    }

    /** The CSV files, by name. */
    Map<String, byte[]> tables() {
        return Map.of("aligned.csv", Csv.bytes(csv -> {
            csv.text("date").texts(seriesNames()).endRow();
            for (int t = 0; t < result.history().dates().size(); t++) {
                csv.text(result.history().dates().get(t));
                for (SeriesEntry series : result.history().series()) {
                    csv.number(series.values()[t]);
                }
                csv.endRow();
            }
        }));
    }

    private static String label(TrialEntry trial) {
        return SettingWords.of(trial.model())
                + trial.lags().map(lags -> "(" + lags + ")").orElse("")
                + trial.regimes()
                        .filter(count -> count > 2)
                        .map(count -> ", " + count + " regimes")
                        .orElse("");
    }
}
