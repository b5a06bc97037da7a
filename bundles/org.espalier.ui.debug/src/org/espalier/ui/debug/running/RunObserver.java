package org.espalier.ui.debug.running;

/** Follows runs. The extension point {@code org.espalier.ui.debug.runObservers} names the classes that do. */
public interface RunObserver {
    /** Called off the UI thread, before anything that the run prints has been read. */
    void started(Run run);
}
