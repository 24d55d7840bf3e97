package org.ballast.messaging.log;

/** The room that is left where the log is kept. */
public interface FreeSpace {
    /** As last measured, or {@link Long#MAX_VALUE} if it is not known. It does not block. */
    long bytes();
}
