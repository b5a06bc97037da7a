package org.espalier.runner.input;

import org.espalier.engine.Port;
import org.espalier.engine.Simulation;

/**
 * A message for an input of the root.
 *
 * @param <T> the type of its value
 */
public record InputEvent<T>(long tick, Port<T> port, T value) {

    public InputEvent<T> at(long otherTick) {
        return new InputEvent<>(otherTick, port, value);
    }

    public void injectInto(Simulation simulation) {
        simulation.injectAtTick(port, value, tick);
    }
}
