package org.ballast.formats.provider;

import org.ballast.formats.settings.Section;

/** Provides a {@code liabilities.model}. */
public interface LiabilityProvider extends ModelProvider {
    /** Reads the model's settings. The JSON Schema is recorded from what this asks of the section. */
    Liabilities read(Section section, Liabilities.Context context);
}
