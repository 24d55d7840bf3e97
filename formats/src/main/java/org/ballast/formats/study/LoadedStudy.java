package org.ballast.formats.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.ballast.engine.study.Study;
import org.ballast.formats.InputFile;
import org.ballast.formats.StudyBundle;

/**
 * A study that has been read and found sound.
 *
 * @param source the study file, and {@code files} those that it names, by the paths that it gives
 * @param settings every setting used, defaults included, with each file as its base name and digest
 * @param readings how each file was read
 * @param warnings what the readers want the user to know
 */
public record LoadedStudy(
        Study study,
        InputFile source,
        List<InputFile> files,
        JsonNode settings,
        List<String> readings,
        List<String> warnings) {
    /** The readers' warnings, and all the others that can be known before a search. It projects a few scenarios. */
    public List<String> allWarnings() {
        return StudyWarnings.of(this);
    }

    /** It and its files, in memory. */
    public StudyBundle bundle() {
        return StudyBundle.of(source, files);
    }
}
