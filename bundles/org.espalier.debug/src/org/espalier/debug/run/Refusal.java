package org.espalier.debug.run;

/** Turns a request down, in words for the user. The run is as it was. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Refusal(String message) {
        super(message);
    }
}
