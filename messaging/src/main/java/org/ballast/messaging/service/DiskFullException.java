package org.ballast.messaging.service;

/** New work is refused until there is more room for the log. The message has the remedy. */
public final class DiskFullException extends RuntimeException {
    private static final long serialVersionUID = 1;

    DiskFullException(String message) {
        super(message);
    }
}
