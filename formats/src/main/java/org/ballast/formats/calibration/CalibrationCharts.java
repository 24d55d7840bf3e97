package org.ballast.formats.calibration;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ballast.engine.economy.series.Variable;
import org.ballast.formats.output.Json;
import org.ballast.formats.output.exhibit.Chart;
import org.ballast.formats.output.exhibit.Picture;

/** Each series with its fit and its future, beside the residuals of its equation. */
record CalibrationCharts(JsonNode result) {
    private static final Chart.Axis YEARS = new Chart.Axis("Year", Chart.Unit.YEAR);

    List<Picture> all() {
        List<Picture> charts = new ArrayList<>();
        List<String> names = Json.keys(result.path("forecasts"));
        for (int i = 0; i < names.size(); i++) {
            charts.add(fitAndFan(names.get(i), i == 0));
            charts.add(residuals(result.path("residuals").path(i), i == 0));
        }
        if (result.has("regime_chances")) {
            charts.add(regimes());
        }
        return charts;
    }

    private Chart fitAndFan(String name, boolean explained) {
        JsonNode observed = result.at("/history/series")
                .valueStream()
                .filter(series -> series.path("name").asText().equals(name))
                .findFirst()
                .orElseThrow();
        JsonNode forecasts = result.path("forecasts").path(name);
        JsonNode fan = forecasts.path("fan");
        boolean isYield = Variable.YIELDS.contains(name) || name.equals(Variable.REAL_YIELD);
        boolean isGrowth = List.of("log_difference", "growth")
                .contains(observed.path("transform").asText());
        String label = isYield
                ? "Rate a year"
                : isGrowth ? "Growth in a " + result.at("/history/step").asText() : name;
        return new Chart(
                name + ": fit and forecast",
                explained ? "Bands hold the middle 50% and 90% of simulated paths, before any floor on yields." : "",
                YEARS,
                new Chart.Axis(label, isYield || isGrowth ? Chart.Unit.PERCENT : Chart.Unit.AMOUNT),
                List.of(
                        new Chart.Series("History", Chart.Mark.LINE, past(observed.path("values"))),
                        new Chart.Series("Forecast a step before", Chart.Mark.LINE, past(forecasts.path("one_step"))),
                        new Chart.Series("Future", Chart.Mark.LINE, points(1, fan.path("50%"))),
                        new Chart.Series("Future", Chart.Mark.BAND, points(1, fan.path("5%"), fan.path("95%"))),
                        new Chart.Series("Future", Chart.Mark.BAND, points(1, fan.path("25%"), fan.path("75%")))));
    }

    private Chart residuals(JsonNode equation, boolean explained) {
        return new Chart(
                equation.path("equation").asText() + ": residuals",
                explained ? "If the model is right they show no pattern, and 19 in 20 lie between -2 and 2." : "",
                YEARS,
                new Chart.Axis("Standard deviations", Chart.Unit.AMOUNT),
                List.of(new Chart.Series("Residual", Chart.Mark.DOTS, past(equation.path("values")))));
    }

    private Chart regimes() {
        List<JsonNode> times = Json.items(result.path("regime_chances"));
        return new Chart(
                "Regimes",
                "Given the whole history. The rest is the chance of regime 1, the calmest.",
                YEARS,
                new Chart.Axis("Chance", Chart.Unit.PERCENT),
                IntStream.range(1, times.get(0).size())
                        .mapToObj(r -> new Chart.Series(
                                "Regime " + (r + 1), Chart.Mark.LINE, past(Json.array(times, time -> time.path(r)))))
                        .toList());
    }

    /** Values that end at the last observation. */
    private List<double[]> past(JsonNode values) {
        return points(1 - values.size(), values);
    }

    /** The first point is so many steps after the last observation. */
    private List<double[]> points(int firstStep, JsonNode... columns) {
        double step = result.at("/history/step").asText().equals("year") ? 1 : 0.25;
        double now = result.at("/history/ends_at").asDouble();
        return IntStream.range(0, columns[0].size())
                .mapToObj(t -> DoubleStream.concat(
                                DoubleStream.of(now + (firstStep + t) * step),
                                Arrays.stream(columns).mapToDouble(column -> Json.number(column.path(t))))
                        .toArray())
                .toList();
    }
}
