package org.ballast.messaging;

import java.util.Map;

/** How a study ended. The first outcome in the log is final, until the study is deleted. */
public sealed interface StudyOutcome extends StudyMessage {
    /** Its files, by name, are at these positions. */
    record Done(String study, Map<String, LogPosition> files) implements StudyOutcome {}

    /** It could not be computed. With bad input, the user can correct it. */
    record Failed(String study, String reason, boolean badInput) implements StudyOutcome {}

    record Cancelled(String study) implements StudyOutcome {}

    record Deleted(String study) implements StudyOutcome {}
}
