package org.ballast.formats.output.mix;

import static org.ballast.formats.output.exhibit.Exhibit.row;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Chart;
import org.ballast.formats.output.exhibit.Exhibit;

/** Table 4.3 and the graphs of section 4.1 of Service and Sun (2004), for the study and each variation. */
record ClaimsExhibits(SearchOutcome outcome) implements ModelExhibits {
    @Override
    public List<Exhibit> summary() {
        List<List<Cell>> rows = new ArrayList<>();
        Map<String, JsonNode> cases = outcome.cases();
        cases.forEach((name, each) -> each.path("tables").forEach(table -> {
            double error = CellFormats.number(table.path("nominal"), "mean_se");
            double capital = table.path("ruin_curve")
                    .valueStream()
                    .filter(point -> point.path("ruin").asDouble() == 0.05)
                    .mapToDouble(point -> point.path("initial_assets").asDouble())
                    .sum();
            rows.add(row(
                    (cases.size() > 1 ? name + ", " : "") + label(each, table),
                    CellFormats.percent(table, "ruin"),
                    CellFormats.amount(table.path("nominal"), "mean"),
                    CellFormats.amount(CellFormats.number(table, "median_surplus"), error),
                    CellFormats.amount(Math.sqrt(CellFormats.number(table, "mean_square_surplus")), error),
                    CellFormats.amount(CellFormats.number(table, "mean_shortfall"), error / 3),
                    CellFormats.amount(CellFormats.number(table, "shortfall_risk"), 3 * error),
                    CellFormats.amount(capital, capital / 500)));
        }));
        return List.of(new Exhibit(
                "Ultimate surplus",
                "The shortfall is the expected deficit, and the shortfall risk the mean less that of the worst 5%."
                        + " Capital is the initial assets for a 5% chance of ruin.",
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
        Map<String, JsonNode> cases = outcome.cases();
        return cases.entrySet().stream()
                .map(each -> new Chart(
                        "Ruin against initial assets" + (cases.size() > 1 ? ": " + each.getKey() : ""),
                        "The lower a mix's line, the less capital it needs.",
                        Chart.Axis.money("Initial assets"),
                        Chart.Axis.RUIN,
                        each.getValue()
                                .path("tables")
                                .valueStream()
                                .map(table -> curve(each.getValue(), table))
                                .toList()))
                .toList();
    }

    /** A mix's own name, or else those of the objectives that chose it. */
    private static String label(JsonNode study, JsonNode table) {
        String objectives = study.path("optima")
                .valueStream()
                .filter(optimum -> optimum.path("mix").equals(table.path("mix")))
                .map(optimum -> optimum.path("objective").asText())
                .collect(Collectors.joining(", "));
        return table.has("name") || objectives.isEmpty() ? SearchOutcome.name(table) : objectives;
    }

    private static Chart.Series curve(JsonNode study, JsonNode table) {
        List<JsonNode> points = table.path("ruin_curve")
                .valueStream()
                .filter(point -> point.path("ruin").asDouble() >= 0.005)
                .toList();
        return Chart.Series.of(label(study, table), Chart.Mark.LINE, points, "initial_assets", "ruin");
    }
}
