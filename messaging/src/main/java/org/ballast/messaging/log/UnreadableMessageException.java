package org.ballast.messaging.log;

/** Records that do not make a message which this version understands. Trying again will not help. */
final class UnreadableMessageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnreadableMessageException(String message) {
        super(message);
    }

    UnreadableMessageException(String message, Throwable cause) {
        super(message, cause);
    }
}
