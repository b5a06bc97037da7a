package org.espalier.ui.debugger.model;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.ui.DebugUITools;

/** What the user has selected in the Debug view or in the Components view. Only for the UI thread. */
public final class Selection {
    private Selection() {}

    /** The selected frame, or else the top frame of the selected run. The Debug view lags a moment behind a stop. */
    public static Optional<SimulationFrame> frame() {
        if (DebugUITools.getDebugContext() instanceof SimulationFrame frame && frame.isCurrent()) {
            return Optional.of(frame);
        }
        return target().flatMap(target -> target.thread().suspension())
                .flatMap(here -> here.frames().stream().findFirst());
    }

    /** The selected run, or else the latest. */
    public static Optional<SimulationTarget> target() {
        if (DebugUITools.getDebugContext() instanceof SimulationElement element
                && !element.target().isTerminated()) {
            return Optional.of(element.target());
        }
        return Stream.of(DebugPlugin.getDefault().getLaunchManager().getDebugTargets())
                .flatMap(target ->
                        target instanceof SimulationTarget own && !own.isTerminated() ? Stream.of(own) : Stream.empty())
                .reduce((earlier, later) -> later);
    }
}
