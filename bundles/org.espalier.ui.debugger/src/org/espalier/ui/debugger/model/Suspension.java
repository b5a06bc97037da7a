package org.espalier.ui.debugger.model;

import java.util.List;
import org.eclipse.debug.core.model.IBreakpoint;
import org.espalier.debug.protocol.Moment;

/**
 * A run that stands still.
 *
 * @param description says why, or is empty after a plain step
 * @param number counts the suspensions of the run, and the changes by hand
 */
public record Suspension(
        Moment moment, String description, List<SimulationFrame> frames, List<IBreakpoint> breakpoints, long number) {}
