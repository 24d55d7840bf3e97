package org.ballast.formats.output.result;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.Optional;
import org.ballast.formats.output.json.Inline;
import org.ballast.formats.output.json.OmitEmpty;
import org.ballast.formats.output.json.RecordJson;

/**
 * A strategy and how it did.
 *
 * @param label what the search calls it and knows of it, in the search's own shape
 * @param mix the weights in the first year
 * @param strategy a dynamic rule's mixes and parameters, by name
 */
public record PortfolioEntry(
        @Inline JsonNode label,
        Map<String, Double> mix,
        @OmitEmpty JsonNode strategy,
        @Inline ScoreEntry score) {
    private record Named(Optional<String> name) {}

    public Optional<String> name() {
        return RecordJson.read(label, Named.class).name();
    }
}
