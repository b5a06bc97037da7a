package org.espalier.engine;

/**
 * A coupling that looks at each message, to translate, filter or address it. It must not change anything.
 *
 * @param <T> the type of the messages that reach it
 */
@FunctionalInterface
public interface Relay<T> {
    /** Forwards any number of messages for the one that is passing. */
    void pass(Message<T> message);
}
