package org.ballast.messaging;

import java.util.List;
import org.ballast.engine.work.WorkItem;

/**
 * Asks a projector to answer an item.
 *
 * @param blocks the positions of the item's blocks, in order
 */
public record Work(
        String study, LogPosition source, RoundId round, WorkItem item, List<LogPosition> blocks, Audience audience)
        implements StudyMessage {
    /** Who merges the answer. */
    public enum Audience {
        OPTIMIZER,
        REPORTER
    }

    /** Similar rounds put the same scenarios at the same index, so they reach a projector that has them cached. */
    @Override
    public long spread() {
        return item.index();
    }
}
