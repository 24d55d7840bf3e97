package org.ballast.formats.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.ballast.engine.Figure;
import org.ballast.engine.study.MixResult;
import org.ballast.engine.study.Result;
import org.ballast.formats.output.json.Inline;
import org.ballast.formats.output.json.RecordJson;
import org.ballast.formats.output.result.MatchDocument;
import org.ballast.formats.output.result.MixDocument;
import org.ballast.formats.output.result.ResultDocument;
import org.ballast.formats.output.result.StudyNotes;
import org.ballast.formats.study.LoadedStudy;

/** Writes and reads a study's {@code result.json}. */
public final class ResultJson {
    /** The version of the file's layout. Keys are only ever added within a version. */
    public static final int FORMAT = 1;

    /** A result that the engine states as figures by name. */
    private record FiguresDocument(
            int format,
            JsonNode study,
            StudyNotes studyNotes,
            List<String> warnings,
            @Inline Figure figures) {}

    private ResultJson() {}

    public static byte[] write(LoadedStudy loaded, Result result) {
        List<String> warnings = Stream.concat(loaded.allWarnings().stream(), result.warnings().stream())
                .distinct()
                .toList();
        Record document = result instanceof MixResult mixes
                ? new MixDocumentBuilder(loaded.study().setups().get(0), mixes)
                        .build(FORMAT, loaded.settings(), warnings)
                : new FiguresDocument(
                        FORMAT,
                        loaded.settings(),
                        StudyNotes.of(loaded.settings()),
                        warnings,
                        ((Result.Figures) result).figures());
        ObjectNode json = (ObjectNode) RecordJson.write(document);
        EconomyEvidence.addTo(json, loaded);
        return Json.write(json, true);
    }

    /** A {@link MixDocument} or a {@link MatchDocument}. */
    public static ResultDocument read(byte[] json) {
        return read(Json.read(json));
    }

    static ResultDocument read(JsonNode json) {
        return json.has("match")
                ? RecordJson.read(json, MatchDocument.class)
                : RecordJson.read(json, MixDocument.class);
    }
}
