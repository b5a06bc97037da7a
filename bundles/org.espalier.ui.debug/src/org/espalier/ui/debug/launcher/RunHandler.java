package org.espalier.ui.debug.launcher;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.espalier.ui.RunCommand;

/** Serves {@link RunCommand}, through which the welcome page starts a run. */
public final class RunHandler extends AbstractHandler {
    @Override
    public Void execute(ExecutionEvent event) {
        Launcher.demonstrate(RunCommand.fileOf(event));
        return null;
    }
}
