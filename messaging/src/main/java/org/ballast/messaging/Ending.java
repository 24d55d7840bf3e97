package org.ballast.messaging;

import java.util.Map;

/** No more work is wanted on a study. The first ending in the log stands, until the study is deleted. */
public sealed interface Ending extends StudyMessage {
    /** Its files, by name, are at these places. */
    record Done(String study, Map<String, Place> files) implements Ending {}

    /** It could not be worked out. With bad input, the user can mend it. */
    record Failed(String study, String reason, boolean badInput) implements Ending {}

    record Cancelled(String study) implements Ending {}

    record Deleted(String study) implements Ending {}
}
