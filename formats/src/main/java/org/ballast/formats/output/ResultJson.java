package org.ballast.formats.output;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.Stream;
import org.ballast.engine.study.MixResult;
import org.ballast.engine.study.Result;
import org.ballast.formats.study.LoadedStudy;

/** Writes {@code result.json}, which depends on the study alone: no times, paths or host names. */
public final class ResultJson {
    /** The version of the file's layout. Keys are only ever added within a version. */
    public static final int FORMAT = 1;

    private ResultJson() {}

    public static byte[] write(LoadedStudy loaded, Result result) {
        ObjectNode json = Json.object().put("format", FORMAT);
        json.set("study", loaded.settings());
        Stream.concat(loaded.warnings().stream(), result.warnings().stream()).forEach(json.putArray("warnings")::add);
        if (result instanceof MixResult mixes) {
            new MixResultJson(loaded.study().setups().get(0), mixes).writeTo(json);
        } else {
            json.setAll((ObjectNode) Json.of(((Result.Figures) result).figures()));
        }
        return Json.write(json, true);
    }
}
