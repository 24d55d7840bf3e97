package org.ballast.projector;

import org.ballast.messaging.Place;

/** Abandons an item, because the log no longer holds one of its blocks. */
final class BlockGoneException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Place place;

    BlockGoneException(Place place) {
        super("the block at " + place + " is gone");
        this.place = place;
    }

    Place place() {
        return place;
    }
}
