package org.ballast.formats.output;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Table 4.3 and the graphs of section 4.1 of Service and Sun (2004), for the study and each variation. */
record ClaimsExhibits(JsonNode result) implements ModelExhibits {
    @Override
    public List<Exhibit> summary() {
        List<List<String>> rows = new ArrayList<>();
        Map<String, JsonNode> cases = ModelExhibits.cases(result);
        cases.forEach((name, each) -> each.path("tables").forEach(table -> {
            double error = Json.number(table.at("/nominal/mean_se"));
            double capital = table.path("ruin_curve")
                    .valueStream()
                    .filter(point -> point.path("ruin").asDouble() == 0.05)
                    .mapToDouble(point -> point.path("initial_assets").asDouble())
                    .sum();
            rows.add(List.of(
                    (cases.size() > 1 ? name + ", " : "") + ModelExhibits.name(table),
                    Figures.percent(table, "ruin"),
                    Figures.amount(table.path("nominal"), "mean"),
                    Figures.amount(Json.number(table.path("median_surplus")), error),
                    Figures.amount(Math.sqrt(Json.number(table.path("mean_square_surplus"))), error),
                    Figures.amount(Json.number(table.path("mean_shortfall")), error / 3),
                    Figures.amount(Json.number(table.path("shortfall_risk")), 3 * error),
                    Figures.amount(capital, capital / 500)));
        }));
        return List.of(new Exhibit(
                "Ultimate surplus",
                "The shortfall is the expected deficit, and the shortfall risk the mean less that of the worst 5%. Capital is the initial assets for a 5% chance of ruin.",
                List.of(
                        "portfolio",
                        "ruin",
                        "mean",
                        "median",
                        "root mean square",
                        "shortfall",
                        "shortfall risk",
                        "capital"),
                rows));
    }

    @Override
    public List<Chart> charts() {
        Map<String, JsonNode> cases = ModelExhibits.cases(result);
        return cases.entrySet().stream()
                .map(each -> new Chart(
                        "Ruin against initial assets" + (cases.size() > 1 ? ": " + each.getKey() : ""),
                        "",
                        new Chart.Axis("Initial assets", Chart.Unit.AMOUNT),
                        new Chart.Axis("Probability of ruin", Chart.Unit.PERCENT),
                        each.getValue()
                                .path("tables")
                                .valueStream()
                                .map(table -> new Chart.Series(
                                        ModelExhibits.name(table),
                                        Chart.Mark.LINE,
                                        ModelExhibits.points(
                                                table.path("ruin_curve")
                                                        .valueStream()
                                                        .filter(point -> point.path("ruin")
                                                                        .asDouble()
                                                                >= 0.005),
                                                "initial_assets",
                                                "ruin")))
                                .toList()))
                .toList();
    }
}
