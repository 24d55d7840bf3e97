package org.ballast.formats.provider;

import com.fasterxml.jackson.databind.JsonNode;
import org.ballast.formats.output.mix.ModelExhibits;
import org.ballast.formats.settings.Section;

/** Provides a {@code liabilities.model}. */
public interface LiabilityProvider extends ModelProvider {
    /** Reads the model's settings. The JSON Schema is recorded from what this asks of the section. */
    Liabilities read(Section section, Liabilities.Context context);

    /** The model's part of a report, given its settings as the result states them. */
    default ModelExhibits exhibits(JsonNode settings) {
        return ModelExhibits.STANDARD;
    }
}
