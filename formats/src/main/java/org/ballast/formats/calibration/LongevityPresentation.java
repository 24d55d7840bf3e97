package org.ballast.formats.calibration;

import static java.util.Objects.requireNonNull;
import static org.ballast.formats.output.exhibit.CellFormats.digits;
import static org.ballast.formats.output.exhibit.CellFormats.places;
import static org.ballast.formats.output.exhibit.Exhibit.row;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.Words;
import org.ballast.engine.measure.Estimate;
import org.ballast.formats.calibration.LongevityDocument.AgeEntry;
import org.ballast.formats.calibration.LongevityDocument.CohortEntry;
import org.ballast.formats.calibration.LongevityDocument.ForecastEntry;
import org.ballast.formats.calibration.LongevityDocument.YearEntry;
import org.ballast.formats.output.Csv;
import org.ballast.formats.output.SettingWords;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Chart;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.exhibit.Picture;
import org.ballast.formats.output.exhibit.Presentation;

/** A Lee-Carter fit for people to read. */
record LongevityPresentation(LongevityDocument result) implements Presentation {
    private static final Chart.Axis YEARS = new Chart.Axis("Year", Chart.Unit.YEAR);
    private static final Chart.Axis AGES = new Chart.Axis("Age", Chart.Unit.YEAR);
    private static final String BANDS =
            "Bands hold the middle 50% and 90% of the future, with the drift and volatility taken as known.";

    private AgeEntry oldest() {
        return result.ages().get(result.ages().size() - 1);
    }

    private YearEntry latest() {
        return result.years().get(result.years().size() - 1);
    }

    private List<ForecastEntry> forecast(double level) {
        return requireNonNull(result.forecast().get(Words.percent(level)));
    }

    private ForecastEntry atHorizon(double level) {
        return forecast(level).get(forecast(level).size() - 1);
    }

    private String ageSpan() {
        return "from age " + result.ages().get(0).age() + " to " + (oldest().age() + 1);
    }

    @Override
    public String scope() {
        return SettingWords.of(result.model()) + " fitted to ages "
                + result.ages().get(0).age() + " to " + oldest().age() + ", "
                + result.years().get(0).year() + " to " + latest().year();
    }

    @Override
    public List<String> answer() {
        // The sensitivities sum to 1, so their mean is 1 over their number.
        double fall = -StrictMath.expm1(result.drift().value() / result.ages().size());
        return List.of(
                "At the average age, rates of death " + (fall < 0 ? "rose" : "fell") + " by "
                        + CellFormats.percent(Math.abs(fall), 1e-4).text()
                        + " a year, with a yearly standard deviation of "
                        + CellFormats.percent(
                                        result.volatility().value()
                                                / result.ages().size(),
                                        1e-4)
                                .text() + ".",
                "On the rates of " + latest().year() + ", a life can expect to live "
                        + places(latest().lifeExpectancy(), 1).text() + " years " + ageSpan() + ". On those of "
                        + atHorizon(0.5).year() + " it is "
                        + places(atHorizon(0.5).lifeExpectancy(), 1).text()
                        + ", and nine times in ten from "
                        + places(atHorizon(0.95).lifeExpectancy(), 1).text() + " to "
                        + places(atHorizon(0.05).lifeExpectancy(), 1).text() + ".",
                "A balance sheet can use the fit with longevity: {include: " + Calibration.LONGEVITY + "}.");
    }

    @Override
    public List<Exhibit> summary() {
        return List.of(
                new Exhibit(
                        "Fit",
                        "The dispersion is 1 if deaths vary about the fit only by Poisson chance. A nation's vary more.",
                        List.of("model", "observations", "parameters", "deviance", "dispersion"),
                        List.of(row(
                                SettingWords.of(result.model()),
                                CellFormats.count(result.observations()),
                                CellFormats.count(result.parameterCount()),
                                places(result.deviance(), 1),
                                places(result.dispersion(), 2)))),
                new Exhibit(
                        "Yearly steps of the index k",
                        "",
                        List.of("parameter", "estimate", "standard error"),
                        List.of(
                                row("drift", withError(result.drift())),
                                row("volatility", withError(result.volatility())))),
                CalibrationPresentation.residualTests(List.of(result.shocks())));
    }

    private static List<Cell> withError(Estimate... estimates) {
        return Stream.of(estimates)
                .flatMap(each -> Stream.of(
                        CellFormats.amount(each.value(), each.standardError() / 10), digits(each.standardError(), 2)))
                .toList();
    }

    @Override
    public List<Picture> pictures() {
        return List.of(
                fan("The index k", "k", each -> each.k().value(), ForecastEntry::k),
                fan("Life expectancy " + ageSpan(), "Years", YearEntry::lifeExpectancy, ForecastEntry::lifeExpectancy),
                new Chart(
                        "Sensitivity b",
                        "The change in the logarithm of each age's rate for a change of 1 in k, with its 95% interval.",
                        AGES,
                        new Chart.Axis("b", Chart.Unit.AMOUNT),
                        List.of(
                                Chart.Series.of(
                                        "b",
                                        Chart.Mark.LINE,
                                        result.ages(),
                                        AgeEntry::age,
                                        each -> each.b().value()),
                                Chart.Series.of(
                                        "b",
                                        Chart.Mark.BAND,
                                        result.ages(),
                                        AgeEntry::age,
                                        each -> each.b().value()
                                                - 1.96 * each.b().standardError(),
                                        each -> each.b().value()
                                                + 1.96 * each.b().standardError()))),
                new Chart(
                        "Rates of death",
                        "Dots are observed, and lines fitted.",
                        AGES,
                        new Chart.Axis("Logarithm of the central rate", Chart.Unit.AMOUNT),
                        IntStream.of(0, result.years().size() - 1)
                                .boxed()
                                .flatMap(this::rates)
                                .toList()),
                new Chart(
                        "Actual over expected deaths, by year of birth",
                        "The model has no term for the year of birth, so a wave here is an effect that it leaves out.",
                        new Chart.Axis("Year of birth", Chart.Unit.YEAR),
                        new Chart.Axis("Actual over expected", Chart.Unit.PERCENT),
                        List.of(Chart.Series.of(
                                "Cohort",
                                Chart.Mark.DOTS,
                                result.cohorts(),
                                CohortEntry::born,
                                CohortEntry::actualOverExpected))));
    }

    private Chart fan(
            String title, String label, ToDoubleFunction<YearEntry> past, ToDoubleFunction<ForecastEntry> future) {
        List<Chart.Series> series = new ArrayList<>();
        series.add(Chart.Series.of("Fitted", Chart.Mark.LINE, result.years(), YearEntry::year, past));
        series.add(Chart.Series.of("Future", Chart.Mark.LINE, forecast(0.5), ForecastEntry::year, future));
        for (double level : new double[] {0.05, 0.25}) {
            List<double[]> band = new ArrayList<>();
            for (int t = 0; t < forecast(level).size(); t++) {
                double one = future.applyAsDouble(forecast(level).get(t));
                double other = future.applyAsDouble(forecast(1 - level).get(t));
                band.add(new double[] {latest().year() + t, Math.min(one, other), Math.max(one, other)});
            }
            series.add(new Chart.Series("Future", Chart.Mark.BAND, band));
        }
        return new Chart(title, BANDS, YEARS, new Chart.Axis(label, Chart.Unit.AMOUNT), series);
    }

    private Stream<Chart.Series> rates(int t) {
        String year = Integer.toString(result.years().get(t).year());
        return Stream.of(
                Chart.Series.of(
                        year,
                        Chart.Mark.LINE,
                        result.ages(),
                        AgeEntry::age,
                        each -> StrictMath.log(each.fittedRates()[t])),
                Chart.Series.of(
                        year,
                        Chart.Mark.DOTS,
                        result.ages().stream()
                                .filter(each -> each.observedRates()[t] > 0)
                                .toList(),
                        AgeEntry::age,
                        each -> StrictMath.log(each.observedRates()[t])));
    }

    @Override
    public List<Exhibit> detail() {
        return List.of(
                Exhibit.of(
                        "By age",
                        "The improvement is the yearly fall in the rate of death that the drift gives.",
                        List.of("age", "level a", "standard error", "sensitivity b", "standard error", "improvement"),
                        result.ages(),
                        each -> row(
                                Integer.toString(each.age()),
                                withError(each.a(), each.b()),
                                CellFormats.percent(
                                        -StrictMath.expm1(each.b().value()
                                                * result.drift().value()),
                                        1e-4))),
                Exhibit.of(
                        "By year",
                        "The life expectancy is " + ageSpan() + ", on that year's fitted rates.",
                        List.of("year", "index k", "standard error", "life expectancy"),
                        result.years(),
                        each -> row(
                                Integer.toString(each.year()), withError(each.k()), places(each.lifeExpectancy(), 2))));
    }

    /** The CSV files, by name. */
    Map<String, byte[]> tables() {
        return Map.of("rates.csv", Csv.bytes(csv -> {
            csv.texts(List.of("year", "age", "observed_rate", "fitted_rate", "residual"))
                    .endRow();
            for (int t = 0; t < result.years().size(); t++) {
                for (AgeEntry age : result.ages()) {
                    csv.number(result.years().get(t).year())
                            .number(age.age())
                            .number(age.observedRates()[t])
                            .number(age.fittedRates()[t])
                            .number(age.residuals()[t])
                            .endRow();
                }
            }
        }));
    }
}
