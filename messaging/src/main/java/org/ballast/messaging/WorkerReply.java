package org.ballast.messaging;

import org.ballast.engine.work.Span;

/** A message from a generator or projector to the optimizer. */
public sealed interface WorkerReply extends StudyMessage {
    /** A block is in the log, where it takes about so many bytes. */
    record BlockReady(String study, Span block, LogPosition place, long bytes) implements WorkerReply {}

    /** An item cannot be answered, because the log no longer holds the block at this position. */
    record BlockGone(String study, RoundId round, int index, LogPosition place) implements WorkerReply {}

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
