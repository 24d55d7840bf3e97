package org.ballast.formats.output.mix;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.MixBars;
import org.ballast.formats.output.exhibit.Phrases;

/** A search's result, and the questions that every part of its report asks of it. */
record SearchOutcome(JsonNode result, List<String> assets, List<ObjectiveResult> aims) {
    static SearchOutcome of(JsonNode result) {
        return new SearchOutcome(
                result,
                result.at("/optima/0/mix").properties().stream()
                        .map(Map.Entry::getKey)
                        .toList(),
                IntStream.range(0, result.path("optima").size())
                        .mapToObj(o -> new ObjectiveResult(
                                o,
                                result.at("/study/objectives").path(o),
                                result.path("optima").path(o)))
                        .toList());
    }

    JsonNode liabilities() {
        return result.at("/study/liabilities");
    }

    String model() {
        return liabilities().path("model").asText();
    }

    String method() {
        return result.at("/study/search/method").asText();
    }

    /** Whether the mixes were named beforehand, and not searched for. */
    boolean isListed() {
        return Set.of("list", "min_variance").contains(method());
    }

    boolean isDynamic() {
        return result.at("/optima/0").has("strategy");
    }

    boolean canBeRuined() {
        return !model().equals("asset_fund") || liabilities().has("guarantee");
    }

    String horizon() {
        return Phrases.count(result.at("/study/scenarios/years").asDouble(), "year");
    }

    List<Cell> weights(JsonNode portfolio) {
        return assets.stream()
                .map(asset -> CellFormats.weight(portfolio, asset))
                .toList();
    }

    MixBars.Bar bar(String label, JsonNode portfolio) {
        return new MixBars.Bar(
                label,
                weights(portfolio),
                canBeRuined() && portfolio.has("ruin")
                        ? Optional.of(CellFormats.percent(portfolio, "ruin"))
                        : Optional.empty());
    }

    /** The study under its own assumptions and then under each variation, by name. */
    Map<String, JsonNode> cases() {
        Map<String, JsonNode> cases = new LinkedHashMap<>(Map.of("base", result));
        result.path("sensitivities")
                .forEach(variation -> cases.put(variation.path("name").asText(), variation));
        return cases;
    }

    /** A portfolio's name, or else its mix. */
    static String name(JsonNode portfolio) {
        return portfolio.path("name").asText(String.join(", ", Phrases.holdings(portfolio)));
    }
}
