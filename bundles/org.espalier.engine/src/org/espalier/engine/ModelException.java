package org.espalier.engine;

/** A mistake that a model makes while it runs, in words that are fit to show to its author. */
public class ModelException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ModelException(String message) {
        super(message);
    }
}
