package org.espalier.ui.debugger.model;

import org.eclipse.debug.core.model.DebugElement;

/** A part of the debug model of a simulation. */
public abstract class SimulationElement extends DebugElement {
    /** The identifier of the debug model. */
    public static final String MODEL = "org.espalier.debugger";

    SimulationElement(SimulationTarget target) {
        super(target);
    }

    public final SimulationTarget target() {
        return (SimulationTarget) getDebugTarget();
    }

    @Override
    public final String getModelIdentifier() {
        return MODEL;
    }
}
