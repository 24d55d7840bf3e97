package org.ballast.formats.output.result;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.ballast.formats.settings.UsedSettings;

/**
 * What a result's {@code study} cannot say of its own settings, by their paths.
 *
 * @param defaults those that the study did not give
 * @param rates the fractions, and lists of them, that people read as percentages
 */
public record StudyNotes(List<String> defaults, List<String> rates) {
    public static StudyNotes of(JsonNode settings) {
        return new StudyNotes(UsedSettings.defaults(settings), UsedSettings.rates(settings));
    }
}
