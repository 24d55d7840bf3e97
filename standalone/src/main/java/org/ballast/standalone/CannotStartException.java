package org.ballast.standalone;

/** The port or the data directory cannot be used. The message is one line, with the remedy. */
final class CannotStartException extends Exception {
    private static final long serialVersionUID = 1;

    CannotStartException(String message) {
        super(message);
    }
}
