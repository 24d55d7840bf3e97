package org.ballast.formats.calibration;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ballast.engine.Words;
import org.ballast.engine.economy.series.Variable;
import org.ballast.formats.calibration.CalibrationDocument.ForecastEntry;
import org.ballast.formats.calibration.CalibrationDocument.ResidualsEntry;
import org.ballast.formats.calibration.CalibrationDocument.SeriesEntry;
import org.ballast.formats.history.Transform;
import org.ballast.formats.output.exhibit.Chart;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.exhibit.Picture;

/** Each series with its fit and its future, beside the residuals of its equation. */
record CalibrationCharts(CalibrationDocument result) {
    private static final Chart.Axis YEARS = new Chart.Axis("Year", Chart.Unit.YEAR);

    List<Picture> all() {
        List<Picture> charts = new ArrayList<>();
        result.forecasts().forEach((name, forecast) -> {
            int equation = charts.size() / 2;
            charts.add(fitAndFan(name, forecast, equation == 0));
            charts.add(residuals(result.residuals().get(equation), equation == 0));
        });
        result.switching().ifPresent(switching -> charts.add(regimes(switching.regimeChances())));
        return charts;
    }

    private Chart fitAndFan(String name, ForecastEntry forecast, boolean withNote) {
        SeriesEntry observed = result.history().series().stream()
                .filter(series -> series.name().equals(name))
                .findFirst()
                .orElseThrow();
        Function<Double, double[]> fan = level -> requireNonNull(forecast.fan().get(Words.percent(level)));
        boolean isYield =
                observed.term().isPresent() || Variable.YIELDS.contains(name) || name.equals(Variable.REAL_YIELD);
        boolean isGrowth = observed.transform() == Transform.LOG_DIFFERENCE || observed.transform() == Transform.GROWTH;
        String label = isYield
                ? "Rate a year"
                : isGrowth ? "Growth in a " + Words.key(result.history().step()) : name;
        return new Chart(
                Phrases.title(name) + ": fit and forecast",
                withNote ? "Bands hold the middle 50% and 90% of simulated paths, before any floor on yields." : "",
                YEARS,
                new Chart.Axis(label, isYield || isGrowth ? Chart.Unit.PERCENT : Chart.Unit.AMOUNT),
                List.of(
                        new Chart.Series("History", Chart.Mark.LINE, past(observed.values())),
                        new Chart.Series("Forecast a step before", Chart.Mark.LINE, past(forecast.oneStep())),
                        new Chart.Series("Future", Chart.Mark.LINE, points(1, fan.apply(0.5))),
                        new Chart.Series("Future", Chart.Mark.BAND, points(1, fan.apply(0.05), fan.apply(0.95))),
                        new Chart.Series("Future", Chart.Mark.BAND, points(1, fan.apply(0.25), fan.apply(0.75)))));
    }

    private Chart residuals(ResidualsEntry residuals, boolean withNote) {
        return new Chart(
                Phrases.title(residuals.equation()) + ": residuals",
                withNote ? "If the model is right they show no pattern, and 19 in 20 lie between -2 and 2." : "",
                YEARS,
                new Chart.Axis("Standard deviations", Chart.Unit.AMOUNT),
                List.of(new Chart.Series("Residual", Chart.Mark.DOTS, past(residuals.values()))));
    }

    private Chart regimes(double[][] chances) {
        return new Chart(
                "Regimes",
                "Given the whole history. The rest is the chance of regime 1, the calmest.",
                YEARS,
                new Chart.Axis("Chance", Chart.Unit.PERCENT),
                IntStream.range(1, chances[0].length)
                        .mapToObj(r -> new Chart.Series(
                                "Regime " + (r + 1), Chart.Mark.LINE, past(EconomySettings.column(chances, r))))
                        .toList());
    }

    /** Values that end at the last observation. */
    private List<double[]> past(double[] values) {
        return points(1 - values.length, values);
    }

    /** The first point is so many steps after the last observation. */
    private List<double[]> points(int firstStep, double[]... columns) {
        double step = 1.0 / result.history().step().perYear();
        return IntStream.range(0, columns[0].length)
                .mapToObj(t -> DoubleStream.concat(
                                DoubleStream.of(result.history().endsAt() + (firstStep + t) * step),
                                Arrays.stream(columns).mapToDouble(column -> column[t]))
                        .toArray())
                .toList();
    }
}
