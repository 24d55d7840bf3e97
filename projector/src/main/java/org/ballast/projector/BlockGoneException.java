package org.ballast.projector;

import org.ballast.messaging.LogPosition;

/** Abandons an item, because the log no longer holds one of its blocks. */
final class BlockGoneException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient LogPosition place;

    BlockGoneException(LogPosition place) {
        super("the block at " + place + " is gone");
        this.place = place;
    }

    LogPosition place() {
        return place;
    }
}
