package org.espalier.engine;

/** Watches a run without changing it. All calls come from the thread that steps, in the same order every time. */
public interface SimulationListener {
    /** The kinds of transition. */
    enum Transition {
        INTERNAL,
        EXTERNAL,
        CONFLUENT
    }

    /** An atomic model has sent a message, or one has been injected into the root. */
    default <T> void sent(Model sender, Port<T> port, T value) {}

    /** The message that was sent last has reached an atomic model, perhaps translated. */
    default <T> void delivered(Atomic receiver, Port<T> port, T value) {}

    /** An atomic model has made a transition. */
    default void transitioned(Atomic model, Transition kind) {}

    /** The message that was sent last has asked for a change of structure. */
    default void changeRequested() {}

    /** A component has been added during the run, and has started. A step's requests count from 0. */
    default void added(Model component, int request) {}

    /** A component has been removed. Those inside it are reported too. */
    default void removed(Model component, int request) {}
}
