package org.ballast.messaging;

import java.util.List;
import java.util.Optional;
import org.ballast.engine.work.Span;
import org.ballast.engine.work.WorkItem;

/**
 * Asks a projector to answer an item.
 *
 * @param blocks the positions of the item's last blocks, in order. Any before them were streamed for an earlier round
 * @param home the same for all work on these scenarios, which therefore reaches the projector that has them prepared
 */
public record Work(
        String study,
        LogPosition source,
        RoundId round,
        WorkItem item,
        List<LogPosition> blocks,
        Audience audience,
        @MayBeAbsent int home,
        @MayBeAbsent int replyPartition,
        @MayBeAbsent boolean small)
        implements WorkerRequest {
    /** Who merges the answer. */
    public enum Audience {
        OPTIMIZER,
        REPORTER
    }

    @Override
    public long spread() {
        return home;
    }

    /** Where one of the item's blocks is in the log, if this message says. */
    public Optional<LogPosition> place(Span block) {
        List<Span> all = item.scenarios().blocks();
        int index = all.indexOf(block) - (all.size() - blocks.size());
        return index < 0 ? Optional.empty() : Optional.of(blocks.get(index));
    }
}
