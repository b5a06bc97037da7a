package org.espalier.synthesis.logic;

/** The rules tie so many choices together that their decision diagram would outgrow its limits. */
public final class TooEntangledException extends RuntimeException {
    private static final long serialVersionUID = 1L;
}
