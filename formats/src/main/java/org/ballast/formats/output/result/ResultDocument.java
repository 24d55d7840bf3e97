package org.ballast.formats.output.result;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.List;
import java.util.Optional;
import org.ballast.formats.output.exhibit.Labels;
import org.ballast.formats.output.json.RecordJson;

/** What every {@code result.json} holds. It depends on the study alone: no times, paths or host names. */
public interface ResultDocument {
    /** Every setting used, defaults included. */
    JsonNode study();

    /** An early result has none. */
    default Optional<StudyNotes> studyNotes() {
        return Optional.empty();
    }

    List<String> warnings();

    /** What the model worked out beforehand, in its own shape. */
    default JsonNode basis() {
        return MissingNode.getInstance();
    }

    default Labels labels() {
        return Labels.of(study());
    }

    default StudySettings settings() {
        return RecordJson.read(study(), StudySettings.class);
    }
}
