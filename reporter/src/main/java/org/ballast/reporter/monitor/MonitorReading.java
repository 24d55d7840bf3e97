package org.ballast.reporter.monitor;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a run found.
 *
 * @param ruin of the mix now held
 * @param loss what that mix gives up against the optimum; absent if either has no finite value
 * @param drift the furthest that any weight of the optimum is from the baseline's
 */
public record MonitorReading(
        String objective,
        Map<String, Double> held,
        Optimum optimum,
        double ruin,
        @Nullable Double ruinSe,
        @Nullable Double loss,
        @Nullable Double lossSe,
        double drift) {
    /** A weight whose standard error is not known has zero. */
    public record Optimum(Map<String, Double> mix, Map<String, Double> mixSe) {
        double distance(Optimum other, String asset) {
            return Math.abs(mix.getOrDefault(asset, 0.0) - other.mix.getOrDefault(asset, 0.0));
        }

        double standardError(Optimum other, String asset) {
            return Math.max(mixSe.getOrDefault(asset, 0.0), other.mixSe.getOrDefault(asset, 0.0));
        }
    }

    /** From a study's result, as its own baseline. */
    static MonitorReading of(JsonNode result, String objective) {
        JsonNode best = result.path("optima")
                .valueStream()
                .filter(optimum -> optimum.path("objective").asText().equals(objective))
                .findFirst()
                .orElseThrow();
        JsonNode held = result.path("held");
        return new MonitorReading(
                objective,
                weights(held.path("mix")),
                new Optimum(weights(best.path("mix")), weights(best.path("mix_se"))),
                held.path("ruin").asDouble(),
                number(held.path("ruin_se")),
                number(best.path("gain_over_held")),
                number(best.path("gain_over_held_se")),
                0);
    }

    MonitorReading against(Optimum baseline) {
        double furthest = optimum.mix().keySet().stream()
                .mapToDouble(asset -> optimum.distance(baseline, asset))
                .max()
                .orElse(0);
        return new MonitorReading(objective, held, optimum, ruin, ruinSe, loss, lossSe, furthest);
    }

    private static Map<String, Double> weights(JsonNode byAsset) {
        Map<String, Double> weights = new LinkedHashMap<>();
        byAsset.properties()
                .forEach(entry -> weights.put(entry.getKey(), entry.getValue().asDouble()));
        return weights;
    }

    private static @Nullable Double number(JsonNode node) {
        return node.isNumber() ? node.doubleValue() : null;
    }
}
