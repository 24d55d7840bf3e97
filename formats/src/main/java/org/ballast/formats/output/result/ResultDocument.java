package org.ballast.formats.output.result;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.List;
import org.ballast.formats.output.json.RecordJson;

/** What every {@code result.json} holds. It depends on the study alone: no times, paths or host names. */
public interface ResultDocument {
    /** Every setting used, defaults included. */
    JsonNode study();

    List<String> warnings();

    /** What the model worked out beforehand, in its own shape. */
    default JsonNode basis() {
        return MissingNode.getInstance();
    }

    default StudySettings settings() {
        return RecordJson.read(study(), StudySettings.class);
    }
}
