package org.ballast.messaging;

import org.ballast.engine.work.Span;

/** What generators and projectors tell the optimizer. */
public sealed interface Reply extends StudyMessage {
    /** A block is in the log, where it takes about so many bytes. */
    record BlockReady(String study, Span block, Place place, long bytes) implements Reply {}

    /** An item cannot be answered, because the log no longer holds the block at this place. */
    record BlockGone(String study, RoundId round, int index, Place place) implements Reply {}

    /** An item is done. */
    sealed interface Completion extends Reply {
        RoundId round();

        int index();
    }

    /** The summaries that answer an item of the search. */
    record Answer(String study, RoundId round, int index, double[] numbers) implements Completion {}

    /** An item for the reporter has its {@link CashflowAnswer} at this place. */
    record Delivered(String study, RoundId round, int index, Place place) implements Completion {}
}
