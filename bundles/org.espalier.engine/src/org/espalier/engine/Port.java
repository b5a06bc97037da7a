package org.espalier.engine;

/**
 * A port of every model that is made with the same {@link Ports}. Keep it in a static final field: it is a record so
 * that the JIT compiler then folds it into the code.
 *
 * @param index its position among all ports of its owner
 * @param inputIndex its position among the inputs, or -1 for an output
 * @param <T> the Java type of its messages
 */
public record Port<T>(Ports owner, int index, int inputIndex, String name, MessageType<T> type) {

    public boolean isInput() {
        return inputIndex >= 0;
    }

    @Override
    public String toString() {
        return name;
    }
}
