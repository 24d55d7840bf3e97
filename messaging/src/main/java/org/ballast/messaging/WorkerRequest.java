package org.ballast.messaging;

/** A message from the optimizer to a generator or projector. */
public sealed interface WorkerRequest extends StudyMessage permits BlockRequest, Work {
    /** The partition to which its {@link WorkerReply} goes. */
    int replyPartition();

    /** Whether its study is {@link StudyQueue#SMALL}, so that it should not wait for another's long item. */
    boolean small();
}
