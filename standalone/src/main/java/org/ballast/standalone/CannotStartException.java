package org.ballast.standalone;

/** Something on this machine is in the way. The message is one line, with the remedy. */
final class CannotStartException extends Exception {
    private static final long serialVersionUID = 1;

    CannotStartException(String message) {
        super(message);
    }
}
