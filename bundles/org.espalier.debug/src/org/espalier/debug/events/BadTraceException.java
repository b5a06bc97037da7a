package org.espalier.debug.events;

/** Says why a file cannot be read as a trace. */
public final class BadTraceException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BadTraceException(String message, Throwable cause) {
        super(message, cause);
    }
}
