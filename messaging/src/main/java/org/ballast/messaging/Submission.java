package org.ballast.messaging;

import java.time.Instant;

/**
 * A study has been accepted.
 *
 * @param source the position of its {@link StoredDocument.Source}
 */
public record Submission(String study, String name, Instant submitted, LogPosition source) implements StudyMessage {}
