package org.espalier.ui.debug.running;

/** How a run ended. */
public enum Ending {
    FINISHED,
    /** The model has errors, the run broke off, or a test failed. */
    FAILED,
    TERMINATED
}
