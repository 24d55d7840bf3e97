package org.ballast.formats.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.ballast.engine.study.Study;
import org.ballast.formats.StudyBundle;

/**
 * A study that has been read and found sound.
 *
 * @param bundle it and its files, to send elsewhere
 * @param settings every setting used, defaults included, with each file as its base name and digest
 * @param readings how each file was read
 * @param warnings what the readers want the user to know
 */
public record LoadedStudy(
        Study study, StudyBundle bundle, JsonNode settings, List<String> readings, List<String> warnings) {}
