package org.ballast.formats.output.mix;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ballast.engine.Quantity;
import org.ballast.engine.measure.Estimate;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Phrases;

/** The mixes and parameters of a strategy, as a result states them, in words. */
final class RuleParts {
    private static final String HALFWAY_TERM = "halfway_term";

    private static final Map<String, String> LABELS = Map.of(
            "hedge.interest",
            "Interest risk hedged by swaps",
            "hedge.inflation",
            "Inflation risk hedged by swaps",
            "from",
            "Funding level at which de-risking starts",
            "to",
            "Funding level at which it is complete",
            "upper",
            "Assets over reserves at which the move to safety starts",
            "lower",
            "Assets over reserves at which it is complete",
            HALFWAY_TERM,
            "Liabilities' term at which the two mixes weigh equally",
            "base",
            "Mix before any move to safety",
            "short_term",
            "Mix for short-term liabilities",
            "long_term",
            "Mix for long-term liabilities");

    private RuleParts() {}

    static String label(String key) {
        return LABELS.getOrDefault(key, Phrases.title(key));
    }

    static Quantity.Unit unit(String key) {
        return key.equals(HALFWAY_TERM) ? Quantity.Unit.YEARS : Quantity.Unit.RATE;
    }

    static Cell cell(String key, double value) {
        return CellFormats.of(new Estimate(value, unit(key) == Quantity.Unit.YEARS ? 0.1 : 0.01), unit(key));
    }

    /** By path, with the swaps first. */
    static Map<String, Double> parameters(JsonNode strategy) {
        Map<String, Double> values = new LinkedHashMap<>();
        strategy.path("hedge").forEachEntry((risk, share) -> values.put("hedge." + risk, share.asDouble()));
        strategy.forEachEntry((key, value) -> {
            if (value.isNumber()) {
                values.put(key, value.asDouble());
            }
        });
        return values;
    }

    static Map<String, Map<String, Double>> mixes(JsonNode strategy) {
        Map<String, Map<String, Double>> mixes = new LinkedHashMap<>();
        strategy.forEachEntry((key, value) -> {
            if (value.isObject() && !key.equals("hedge")) {
                value.forEachEntry((asset, weight) -> mixes.computeIfAbsent(key, unused -> new LinkedHashMap<>())
                        .put(asset, weight.asDouble()));
            }
        });
        return mixes;
    }
}
