package org.ballast.messaging;

/** Any message about a study. {@link Topic} says where each kind goes. */
public sealed interface StudyMessage
        permits Submission,
                StoredDocument,
                WorkerRequest,
                Block,
                WorkerReply,
                CashflowAnswer,
                FinishedRound,
                ProgressNote,
                Conclusion,
                StudyOutcome {
    /** The study's id. */
    String study();

    /** How many partitions past its study's own the message goes, so that many instances share one study. */
    default long spread() {
        return 0;
    }
}
