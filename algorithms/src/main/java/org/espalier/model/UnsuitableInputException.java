package org.espalier.model;

/** A diagram does not suit the method, style or embedding that was asked for. The message says why, in one line. */
public final class UnsuitableInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public UnsuitableInputException(String message) {
        super(message);
    }
}
