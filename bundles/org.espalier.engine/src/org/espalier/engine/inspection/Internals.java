package org.espalier.engine.inspection;

import java.lang.reflect.Constructor;
import java.util.List;
import org.espalier.engine.Atomic;
import org.espalier.engine.Model;
import org.espalier.engine.Port;
import org.espalier.engine.Simulation;

/** What a debugger and a distributed run need of the engine beyond its API. Unlike the API, it may change with any release. */
public interface Internals {
    Internals INSTANCE = load();

    /**
     * Replaces a simulation's monitor, which may be null. Unless it listens, it only hears of messages at the ports
     * that it watches, and the rest of the run keeps its speed.
     */
    void monitor(Simulation simulation, Monitor monitor, boolean listens);

    /** The events so far, as a trace counts them. It is only exact between steps. */
    long eventCount(Simulation simulation);

    /** Whether a component has been composed or started, as opposed to only added. */
    boolean hasBegun(Model component);

    /** The tick of a model's last transition. */
    long lastTick(Atomic model);

    /** The messages that have reached an input in this step. */
    <T> List<T> messages(Atomic model, Port<T> input);

    /** Schedules a message for an input of any component. The step at that tick must be the next one. */
    <T> void inject(Simulation simulation, Model owner, Port<T> input, T value, long tick);

    /** Delivers a message to an input of any component, between the two halves of a step. */
    <T> void deliver(Model owner, Port<T> input, T value);

    /** Sets the exact tick of a model's internal event, from its {@code start} or one of its transitions. */
    void holdUntil(Atomic model, long tick);

    /** The implementation is not public, so that it stays out of the API's package. */
    private static Internals load() {
        try {
            Constructor<? extends Internals> constructor = Class.forName("org.espalier.engine.EngineInternals")
                    .asSubclass(Internals.class)
                    .getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
