package org.ballast.formats.output.result;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.Optional;
import org.ballast.engine.measure.Estimate;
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

    /** The figure at a path, such as {@code nominal.mean} or {@code objectives.NAME}. NaN if there is none. */
    public Estimate figure(String path) {
        Map<String, Double> numbers = RecordJson.numbers(this);
        // Estimates by name have their errors in an object beside them.
        Double errorByName = numbers.get(path.replaceFirst("\\.|$", RecordJson.ERROR_SUFFIX + "$0"));
        return new Estimate(
                numbers.getOrDefault(path, Double.NaN),
                requireNonNullElse(errorByName, numbers.getOrDefault(path + RecordJson.ERROR_SUFFIX, Double.NaN)));
    }
}
