package org.ballast.messaging;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;

/**
 * A study has been accepted.
 *
 * @param source the position of its {@link StoredDocument.Source}
 */
public record Submission(
        String study,
        String name,
        Instant submitted,
        LogPosition source,
        @MayBeAbsent StudyQueue queue) implements StudyMessage {
    public Submission {
        queue = requireNonNullElse(queue, StudyQueue.LARGE);
    }
}
