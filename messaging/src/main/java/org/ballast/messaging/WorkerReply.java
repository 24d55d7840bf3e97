package org.ballast.messaging;

import org.ballast.engine.work.Span;
import org.jspecify.annotations.Nullable;

/** A message from a generator or projector to the optimizer. */
public sealed interface WorkerReply extends StudyMessage {
    /** A block takes about so many bytes. It is in the log, unless the broker's disk had no room for it. */
    record BlockReady(
            String study, Span block, @MayBeAbsent @Nullable LogPosition place, long bytes) implements WorkerReply {}

    /** An item is done. */
    sealed interface Completion extends WorkerReply {
        RoundId round();

        int index();
    }

    /** The summaries that answer an item of the search. */
    record Answer(String study, RoundId round, int index, double[] numbers) implements Completion {}

    /** An item for the reporter has its {@link CashflowAnswer} at this position. */
    record Delivered(String study, RoundId round, int index, LogPosition place) implements Completion {}
}
