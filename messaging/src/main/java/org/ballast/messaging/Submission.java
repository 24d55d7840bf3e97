package org.ballast.messaging;

import java.time.Instant;

/**
 * A study has been accepted.
 *
 * @param source the place of its {@link Document.Source}
 */
public record Submission(String study, String name, Instant submitted, Place source) implements StudyMessage {}
