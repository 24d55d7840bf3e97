package org.ballast.formats.output;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ballast.engine.Words;

/** The presentation of a match. */
final class MatchPresentation implements Presentation {
    private final JsonNode basis;
    private final JsonNode match;
    private final MatchExhibits exhibits;

    MatchPresentation(JsonNode result) {
        basis = result.path("basis");
        match = result.path("match");
        exhibits = new MatchExhibits(result);
    }

    @Override
    public String scope() {
        double scenarios = basis.path("scenarios").asDouble();
        return basis.path("dates").asInt() + "-year "
                + match.path("kind").asText().replace('_', ' ')
                + " match from " + match.path("holdings").size() + " instruments, "
                + (scenarios == 0 ? "with exact moments" : "on " + Words.number(scenarios) + " scenarios");
    }

    @Override
    public List<Exhibit> summary() {
        return exhibits.summary();
    }

    @Override
    public List<Exhibit> detail() {
        return exhibits.detail();
    }

    @Override
    public List<Chart> charts() {
        return match.path("efficient").size() > 1 ? List.of(flowsChart(), efficientChart()) : List.of(flowsChart());
    }

    private Chart flowsChart() {
        List<JsonNode> years = Json.items(match.path("flows"));
        List<Chart.Series> series = new ArrayList<>();
        series.add(series("Match", Chart.Mark.BARS, years, "year", "assets"));
        if (match.has("held")) {
            series.add(series("Held", Chart.Mark.DOTS, years, "year", "held"));
        }
        series.add(series("Liabilities", Chart.Mark.LINE, years, "year", "liabilities"));
        return new Chart(
                "Asset and liability flows",
                MatchExhibits.FLOWS_NOTE,
                new Chart.Axis("Year", Chart.Unit.YEAR),
                new Chart.Axis("Paid in the year", Chart.Unit.AMOUNT),
                series);
    }

    private Chart efficientChart() {
        List<Chart.Series> series = new ArrayList<>();
        match.path("efficient")
                .valueStream()
                .collect(Collectors.groupingBy(
                        each -> "Price " + Figures.amount(each, "price"), LinkedHashMap::new, Collectors.toList()))
                .forEach((name, points) -> {
                    series.add(series(name, Chart.Mark.LINE, points, "surplus_sd", "mean_surplus"));
                    series.add(series(name, Chart.Mark.DOTS, points, "surplus_sd", "mean_surplus"));
                });
        if (match.has("held")) {
            series.add(series("Held", Chart.Mark.DOTS, List.of(match.path("held")), "surplus_sd", "mean_surplus"));
        }
        return new Chart(
                "Efficient portfolios",
                "At each price, the least spread of the ultimate surplus for its mean.",
                new Chart.Axis("Standard deviation of the ultimate surplus", Chart.Unit.AMOUNT),
                new Chart.Axis("Mean ultimate surplus", Chart.Unit.AMOUNT),
                series);
    }

    private static Chart.Series series(String name, Chart.Mark mark, List<JsonNode> points, String x, String y) {
        return new Chart.Series(
                name,
                mark,
                points.stream()
                        .map(point -> new double[] {Json.number(point.path(x)), Json.number(point.path(y))})
                        .toList());
    }

    @Override
    public Map<String, byte[]> tables() {
        Map<String, byte[]> tables = new LinkedHashMap<>();
        tables.put("holdings.csv", Csv.bytes(this::writeHoldings));
        tables.put("cashflows.csv", Csv.bytes(this::writeFlows));
        tables.put("portfolios.csv", Csv.bytes(this::writeEfficient));
        return tables;
    }

    private void writeHoldings(Csv csv) {
        csv.texts(List.of("instrument", "price", "units", "market_value")).endRow();
        for (String name : Json.keys(match.path("holdings"))) {
            double price = Json.number(basis.path("prices").path(name));
            double units = Json.number(match.path("holdings").path(name));
            csv.text(name).number(price).number(units).number(price * units).endRow();
        }
    }

    private void writeFlows(Csv csv) {
        List<String> keys = Json.keys(match.at("/flows/0"));
        csv.texts(keys).endRow();
        for (JsonNode year : match.path("flows")) {
            keys.forEach(key -> csv.number(Json.number(year.path(key))));
            csv.endRow();
        }
    }

    private void writeEfficient(Csv csv) {
        List<String> keys = List.of("price", "mean_surplus", "surplus_sd", "sd", "probability_of_deficiency");
        List<String> names = Json.keys(match.path("holdings"));
        csv.texts(keys).texts(names).endRow();
        for (JsonNode portfolio : match.path("efficient")) {
            keys.forEach(key -> csv.number(Json.number(portfolio.path(key))));
            names.forEach(
                    name -> csv.number(portfolio.path("holdings").path(name).asDouble()));
            csv.endRow();
        }
    }
}
