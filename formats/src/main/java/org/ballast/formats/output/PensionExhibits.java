package org.ballast.formats.output;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A pension scheme's three tables for each portfolio and year, and fans of the two figures that it is run by. */
record PensionExhibits(JsonNode result) implements ModelExhibits {
    private static final List<String> POINTS =
            List.of("p1", "p5", "p10", "p25", "expected", "p75", "p90", "p95", "p99");

    private String valuation() {
        return result.at("/study/liabilities/valuation").asText();
    }

    @Override
    public List<Exhibit> summary() {
        int horizon = result.at("/study/scenarios/years").asInt();
        return Stream.of("discontinuance_ratio", valuation() + "_funding_level", valuation() + "_contribution_rate")
                .map(figure -> new Exhibit(
                        title(figure) + " in year " + horizon,
                        "",
                        headings("portfolio"),
                        result.path("tables")
                                .valueStream()
                                .map(table -> row(
                                        ModelExhibits.name(table),
                                        figure,
                                        table.path(figure).path(horizon)))
                                .toList()))
                .toList();
    }

    @Override
    public List<Exhibit> detail() {
        return result.path("tables")
                .valueStream()
                .flatMap(table -> Stream.of(
                        exhibit(
                                "Discontinuance",
                                table,
                                "The adjusted ratio is the cover for active members once pensioners are provided for.",
                                "discontinuance_ratio",
                                "adjusted_discontinuance_ratio"),
                        exhibit(
                                "Funding",
                                table,
                                "",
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
                title + ": " + ModelExhibits.name(table),
                note,
                headings("figure"),
                Stream.of(figures)
                        .flatMap(figure -> table.path(figure)
                                .valueStream()
                                .map(year -> row(
                                        title(figure) + ", year "
                                                + year.path("year").asInt(),
                                        figure,
                                        year)))
                        .toList());
    }

    private static List<String> headings(String first) {
        return Stream.concat(
                        Stream.of(first),
                        POINTS.stream().map(key -> key.startsWith("p") ? key.substring(1) + "%" : key))
                .toList();
    }

    private static List<String> row(String label, String figure, JsonNode year) {
        boolean money = figure.endsWith("assets") || figure.equals("liabilities");
        return Stream.concat(
                        Stream.of(label),
                        POINTS.stream()
                                .map(key -> Json.number(year.path(key)))
                                .map(value -> money
                                        ? Figures.amount(
                                                value,
                                                Math.abs(year.path("expected").asDouble()) / 1000)
                                        : Figures.percent(value, figure.endsWith("rate") ? 0.001 : 0.01)))
                .toList();
    }

    private static String title(String figure) {
        String words = figure.replace('_', ' ').replace("dcf", "DCF");
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    @Override
    public List<Chart> charts() {
        return Stream.of(valuation() + "_funding_level", valuation() + "_contribution_rate")
                .map(figure -> new Chart(
                        title(figure),
                        "Lines are expected values; bands hold the middle 90% of scenarios.",
                        new Chart.Axis("Years from now", Chart.Unit.YEAR),
                        new Chart.Axis(title(figure), Chart.Unit.PERCENT),
                        result.path("tables")
                                .valueStream()
                                .flatMap(table -> Stream.of(
                                        new Chart.Series(
                                                ModelExhibits.name(table),
                                                Chart.Mark.BAND,
                                                ModelExhibits.points(
                                                        table.path(figure).valueStream(), "year", "p5", "p95")),
                                        new Chart.Series(
                                                ModelExhibits.name(table),
                                                Chart.Mark.LINE,
                                                ModelExhibits.points(
                                                        table.path(figure).valueStream(), "year", "expected"))))
                                .toList()))
                .toList();
    }
}
