package org.espalier.engine;

/** What code may use of the component that it runs for. */
public interface Context {
    /** The component's own stream, which follows from the run's seed and the component's path. */
    RandomStream random();

    /** Writes a line to the run's log. */
    void log(String text);
}
