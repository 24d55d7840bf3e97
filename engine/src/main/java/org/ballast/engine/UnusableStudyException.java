package org.ballast.engine;

/** A study that reads well but cannot be worked out, such as one whose economy explodes. The user can mend it. */
public final class UnusableStudyException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UnusableStudyException(String message) {
        super(message);
    }
}
