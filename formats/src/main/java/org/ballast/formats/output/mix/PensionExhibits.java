package org.ballast.formats.output.mix;

import static org.ballast.formats.output.exhibit.Exhibit.headings;
import static org.ballast.formats.output.exhibit.Exhibit.row;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Chart;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.exhibit.Phrases;

/** A pension scheme's three tables for each portfolio and year, and fans of the figures that it is run by. */
record PensionExhibits(SearchOutcome outcome) implements ModelExhibits {
    private static final List<String> POINTS =
            List.of("p1", "p5", "p10", "p25", "expected", "p75", "p90", "p95", "p99");

    private Stream<String> mainFigures() {
        String valuation = outcome.liabilities().path("valuation").asText();
        return Stream.of(valuation + "_funding_level", valuation + "_contribution_rate", "discontinuance_ratio");
    }

    private Stream<JsonNode> tables() {
        return outcome.result().path("tables").valueStream();
    }

    @Override
    public List<Exhibit> summary() {
        int horizon = outcome.result().at("/study/scenarios/years").asInt();
        return mainFigures()
                .map(figure -> new Exhibit(
                        title(figure) + " in year " + horizon,
                        "Each column is the level that so many scenarios fall below.",
                        columns("portfolio"),
                        tables().map(table -> line(
                                        SearchOutcome.name(table),
                                        figure,
                                        table.path(figure).path(horizon)))
                                .toList()))
                .toList();
    }

    @Override
    public List<Exhibit> detail() {
        return tables().flatMap(table -> Stream.of(
                        exhibit(
                                "Discontinuance",
                                table,
                                "The adjusted ratio is the cover for active members once pensioners are provided for.",
                                "discontinuance_ratio",
                                "adjusted_discontinuance_ratio"),
                        exhibit(
                                "Funding",
                                table,
                                "DCF values the assets by discounted cash flow.",
                                "assets",
                                "dcf_assets",
                                "smoothed_assets",
                                "liabilities",
                                "market_funding_level",
                                "dcf_funding_level",
                                "smoothed_funding_level"),
                        exhibit(
                                "Contribution rates",
                                table,
                                "As a share of pay. A negative rate is a surplus too large for a holiday to use up.",
                                "market_contribution_rate",
                                "dcf_contribution_rate",
                                "smoothed_contribution_rate")))
                .toList();
    }

    private static Exhibit exhibit(String title, JsonNode table, String note, String... figures) {
        return new Exhibit(
                title + ": " + SearchOutcome.name(table),
                note,
                columns("figure"),
                Stream.of(figures)
                        .flatMap(figure -> table.path(figure)
                                .valueStream()
                                .map(year -> line(
                                        title(figure) + ", year "
                                                + year.path("year").asInt(),
                                        figure,
                                        year)))
                        .toList());
    }

    private static List<String> columns(String first) {
        return headings(
                first,
                POINTS.stream()
                        .map(key -> key.startsWith("p") ? key.substring(1) + "%" : key)
                        .toList());
    }

    private static List<Cell> line(String label, String figure, JsonNode year) {
        boolean money = figure.endsWith("assets") || figure.equals("liabilities");
        return row(
                label,
                POINTS.stream()
                        .map(key -> CellFormats.number(year, key))
                        .map(value -> money
                                ? CellFormats.amount(
                                        value, Math.abs(year.path("expected").asDouble()) / 1000)
                                : CellFormats.percent(value, figure.endsWith("rate") ? 0.001 : 0.01))
                        .toList());
    }

    private static String title(String figure) {
        return Phrases.title(figure.replace("dcf", "DCF"));
    }

    @Override
    public List<Chart> charts() {
        return mainFigures()
                .map(figure -> new Chart(
                        title(figure),
                        "Lines are expected values; bands hold the middle 90% of scenarios.",
                        Chart.Axis.YEARS_FROM_NOW,
                        new Chart.Axis(
                                figure.endsWith("rate") ? "Share of pay" : "Assets over liabilities",
                                Chart.Unit.PERCENT),
                        tables().flatMap(table -> fan(SearchOutcome.name(table), table.path(figure)))
                                .toList()))
                .toList();
    }

    private static Stream<Chart.Series> fan(String name, JsonNode years) {
        return Stream.of(
                Chart.Series.of(name, Chart.Mark.BAND, years, "year", "p5", "p95"),
                Chart.Series.of(name, Chart.Mark.LINE, years, "year", "expected"));
    }
}
