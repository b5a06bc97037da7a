package org.espalier.engine.inspection;

import org.espalier.engine.Atomic;
import org.espalier.engine.Model;
import org.espalier.engine.Port;
import org.espalier.engine.SimulationListener;

/** A debugger's listener. It also hears of events before they happen, and of messages at the ports that it picks. */
public interface Monitor extends SimulationListener {
    /** Asked when a route is worked out, so the answer must stay the same. */
    boolean watches(Model owner, Port<?> port);

    /** A message passes a port that is watched. */
    <T> void passing(Model owner, Port<T> port, T value);

    /** An output function is about to run. */
    default void outputting(Atomic model) {}

    /** A transition is about to be made. */
    default void transitioning(Atomic model, Transition kind) {}
}
