package org.espalier.ui;

import java.util.Map;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/** Asks for a run. It is a command because the bundle that launches builds on this one. */
public final class RunCommand {
    private static final String ID = "org.espalier.ui.run";
    private static final String FILE = "file";

    private RunCommand() {}

    public static IFile fileOf(ExecutionEvent event) {
        return ResourcesPlugin.getWorkspace().getRoot().getFile(IPath.forPosix(event.getParameter(FILE)));
    }

    /** Runs that part of an example which has the most to show. */
    public static void demonstrate(IFile file) {
        Map<String, String> parameters = Map.of(FILE, file.getFullPath().toString());
        IWorkbench workbench = PlatformUI.getWorkbench();
        Command command = workbench.getService(ICommandService.class).getCommand(ID);
        try {
            workbench
                    .getService(IHandlerService.class)
                    .executeCommand(ParameterizedCommand.generateCommand(command, parameters), null);
        } catch (CommandException e) {
            Failures.show("The run could not be started.", e);
        }
    }
}
