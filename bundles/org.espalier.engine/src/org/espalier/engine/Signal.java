package org.espalier.engine;

/** The message of a port that carries no value. */
public enum Signal {
    SIGNAL;

    @Override
    public String toString() {
        return "";
    }
}
