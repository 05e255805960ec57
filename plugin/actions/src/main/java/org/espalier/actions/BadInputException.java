package org.espalier.actions;

/** The user's file, selector or option cannot be used. The message is one line with the place and the cause. */
public final class BadInputException extends Exception {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
