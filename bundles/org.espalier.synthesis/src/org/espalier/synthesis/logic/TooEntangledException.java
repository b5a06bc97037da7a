package org.espalier.synthesis.logic;

/** The rules tie so many choices together that counting their designs would take too much time or memory. */
public final class TooEntangledException extends RuntimeException {
    private static final long serialVersionUID = 1L;
}
