package org.ballast.messaging;

import org.ballast.engine.work.Span;

/** Asks a generator to write a block to the log. */
public record BlockRequest(
        String study,
        LogPosition source,
        Span block,
        @MayBeAbsent int replyPartition,
        @MayBeAbsent boolean small) implements WorkerRequest {
    @Override
    public long spread() {
        return block.first() / Span.BLOCK;
    }
}
