package org.espalier.runtime;

/** A compiled atomic model, which can show its state variables. */
public interface Stateful {
    /** Takes variables one by one. It must not keep a value, which the model may change in place. */
    interface Viewer {
        <T> void view(String name, T value);
    }

    void showState(Viewer viewer);
}
