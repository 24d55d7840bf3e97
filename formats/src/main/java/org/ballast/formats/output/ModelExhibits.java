package org.ballast.formats.output;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The tables and charts that only one kind of study has. */
interface ModelExhibits {
    default List<Exhibit> summary() {
        return List.of();
    }

    default List<Exhibit> detail() {
        return List.of();
    }

    List<Chart> charts();

    /** Those that apply to a result. */
    static List<ModelExhibits> of(JsonNode result) {
        List<ModelExhibits> all = new ArrayList<>();
        switch (result.at("/study/liabilities/model").asText()) {
            case "claims_runoff" -> all.add(new ClaimsExhibits(result));
            case "pension_scheme" -> all.add(new PensionExhibits(result));
            case "whole_life" -> all.add(new RiskRewardExhibits(result));
            default -> {}
        }
        if (result.has("frontier")) {
            all.add(() -> List.of(new Chart(
                    "Mean-variance frontier",
                    "For one step's return, under the study's constraints.",
                    new Chart.Axis("Standard deviation of the return", Chart.Unit.PERCENT),
                    new Chart.Axis("Expected return", Chart.Unit.PERCENT),
                    Stream.concat(
                                    Stream.of(new Chart.Series(
                                            "frontier",
                                            Chart.Mark.LINE,
                                            points(
                                                    result.path("frontier").valueStream(),
                                                    "return_sd",
                                                    "expected_return"))),
                                    result.path("portfolios")
                                            .valueStream()
                                            .map(each -> new Chart.Series(
                                                    name(each),
                                                    Chart.Mark.DOTS,
                                                    points(Stream.of(each), "return_sd", "expected_return"))))
                            .toList())));
        }
        return all;
    }

    /** The study under its own assumptions and then under each variation, by name. */
    static Map<String, JsonNode> cases(JsonNode result) {
        Map<String, JsonNode> cases = new LinkedHashMap<>(Map.of("base", result));
        result.path("sensitivities")
                .forEach(variation -> cases.put(variation.path("name").asText(), variation));
        return cases;
    }

    /** A portfolio's name, or else its mix. */
    static String name(JsonNode portfolio) {
        return portfolio.path("name").asText(Figures.mix(portfolio));
    }

    /** A point for each entry, from the values under some of its keys. */
    static List<double[]> points(Stream<JsonNode> entries, String... keys) {
        return entries.map(entry -> Stream.of(keys)
                        .mapToDouble(key -> Json.number(entry.path(key)))
                        .toArray())
                .toList();
    }
}
