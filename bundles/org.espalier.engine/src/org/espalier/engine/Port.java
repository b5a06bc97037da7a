package org.espalier.engine;

/**
 * A port of every model that is made with the same {@link Ports}. Keep it in a static final field: it is a record so
 * that the JIT compiler then folds it into the code.
 *
 * @param index its position among all ports of its owner
 * @param <T> the Java type of its messages
 */
public record Port<T>(Ports owner, int index, String name, boolean isInput, MessageType<T> type) {

    @Override
    public String toString() {
        return name;
    }
}
