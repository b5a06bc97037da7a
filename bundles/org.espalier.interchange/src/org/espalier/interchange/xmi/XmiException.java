package org.espalier.interchange.xmi;

/** An XMI file cannot be imported, for a reason that lies at one of its elements. */
final class XmiException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;

    XmiException(int line, String message) {
        super(message);
        this.line = Math.max(1, line);
    }

    int line() {
        return line;
    }
}
