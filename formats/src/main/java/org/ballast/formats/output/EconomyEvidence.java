package org.ballast.formats.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.ballast.formats.output.exhibit.EconomyExhibits;
import org.ballast.formats.output.exhibit.Labels;
import org.ballast.formats.output.json.RecordJson;
import org.ballast.formats.provider.EconomyProvider;
import org.ballast.formats.provider.Providers;
import org.ballast.formats.study.LoadedStudy;

/** The part of a result that the economy's provider supplies, under the provider's key. */
public final class EconomyEvidence {
    private EconomyEvidence() {}

    /** For a study that has not been run. */
    public static EconomyExhibits exhibits(LoadedStudy loaded) {
        ObjectNode result = Json.object().set("study", loaded.settings());
        addTo(result, loaded);
        return exhibits(result);
    }

    static void addTo(ObjectNode result, LoadedStudy loaded) {
        provider(loaded.settings())
                .ifPresent(provider -> provider.evidence(loaded.study().setups().get(0), loaded.settings())
                        .ifPresent(evidence -> result.set(provider.key(), RecordJson.write(evidence))));
    }

    static EconomyExhibits exhibits(JsonNode result) {
        return provider(result.path("study"))
                .filter(provider -> result.has(provider.key()))
                .map(provider -> provider.exhibits(result.get(provider.key()), Labels.of(result.path("study"))))
                .orElse(EconomyExhibits.NONE);
    }

    private static Optional<EconomyProvider> provider(JsonNode settings) {
        return Optional.ofNullable(
                Providers.economies().get(settings.at("/economy/model").asText()));
    }
}
