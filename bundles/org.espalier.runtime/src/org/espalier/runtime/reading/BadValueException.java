package org.espalier.runtime.reading;

/** Says why a text is not a value of the type that was wanted. */
public final class BadValueException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadValueException(String message) {
        super(message);
    }
}
