package org.espalier.ui.debugger.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IDebugEventSetListener;
import org.espalier.ui.Background;
import org.espalier.ui.debugger.model.Selection;
import org.espalier.ui.debugger.model.SimulationFrame;

/** A command that needs a suspended simulation. */
abstract class SuspendedHandler extends AbstractHandler {
    private final IDebugEventSetListener listener = events -> Background.onUiThread(() -> setEnabled(null));

    SuspendedHandler() {
        DebugPlugin.getDefault().addDebugEventListener(listener);
    }

    /** Takes the selected frame, and the last part of the command's identifier. */
    abstract void execute(SimulationFrame frame, String command, ExecutionEvent event);

    @Override
    public final Object execute(ExecutionEvent event) {
        String id = event.getCommand().getId();
        Selection.frame().ifPresent(frame -> execute(frame, id.substring(id.lastIndexOf('.') + 1), event));
        return null;
    }

    @Override
    public final void setEnabled(Object context) {
        setBaseEnabled(Selection.frame().isPresent());
    }

    @Override
    public final void dispose() {
        if (DebugPlugin.getDefault() != null) {
            DebugPlugin.getDefault().removeDebugEventListener(listener);
        }
    }
}
