package org.espalier.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The ports of a kind of model, in the order of their declaration. Declare them all before making a model. */
public final class Ports {
    private final List<Port<?>> all = new ArrayList<>();
    private int inputCount;
    private boolean inUse;

    public <T> Port<T> input(String name, MessageType<T> type) {
        return declare(name, true, type);
    }

    public <T> Port<T> output(String name, MessageType<T> type) {
        return declare(name, false, type);
    }

    public List<Port<?>> all() {
        return Collections.unmodifiableList(all);
    }

    public Optional<Port<?>> find(String name) {
        for (Port<?> port : all) {
            if (port.name().equals(name)) {
                return Optional.of(port);
            }
        }
        return Optional.empty();
    }

    int size() {
        return all.size();
    }

    int inputCount() {
        return inputCount;
    }

    Port<?> get(int index) {
        return all.get(index);
    }

    /** Fixes the ports, now that a model has numbers for them. */
    void seal() {
        inUse = true;
    }

    private <T> Port<T> declare(String name, boolean isInput, MessageType<T> type) {
        if (inUse || find(name).isPresent()) {
            throw new IllegalStateException("the port '" + name + "' is declared " + (inUse ? "too late" : "twice"));
        }
        Port<T> port = new Port<>(this, all.size(), isInput ? inputCount++ : -1, name, type);
        all.add(port);
        return port;
    }
}
