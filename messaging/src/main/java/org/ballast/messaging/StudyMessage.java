package org.ballast.messaging;

/** Anything that the services say about a study. {@link Topic} says where each kind goes. */
public sealed interface StudyMessage
        permits Submission,
                Document,
                BlockRequest,
                Block,
                Work,
                Reply,
                CashflowAnswer,
                FinishedRound,
                ProgressNote,
                Conclusion,
                Ending {
    /** The study's id. */
    String study();

    /** How many partitions past its study's own the message goes, so that many instances share one study. */
    default long spread() {
        return 0;
    }
}
