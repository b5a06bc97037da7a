package org.espalier.ui.tests;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.console.TextConsole;
import org.espalier.ui.debug.launcher.SimulationSettings;
import org.espalier.ui.debug.launcher.SimulationShortcut;

/** Starts simulations, and reads their Console. */
final class Runs {
    private static final ILaunchManager MANAGER = DebugPlugin.getDefault().getLaunchManager();

    private Runs() {}

    static ILaunchConfiguration configure(SimulationSettings settings) throws CoreException {
        ILaunchConfigurationWorkingCopy configuration =
                MANAGER.getLaunchConfigurationType(SimulationSettings.TYPE).newInstance(null, "configured");
        settings.write(configuration);
        return configuration.doSave();
    }

    static List<ILaunchConfiguration> configurations() throws CoreException {
        return List.of(MANAGER.getLaunchConfigurations());
    }

    /** Does what Run As &gt; Simulation does, and waits until the run has a Console. */
    static IProcess start(IEditorPart editor) throws Exception {
        MANAGER.removeLaunches(MANAGER.getLaunches());
        new SimulationShortcut().launch(editor, ILaunchManager.RUN_MODE);
        Workbench.await("a Console", () -> Arrays.stream(MANAGER.getProcesses()).anyMatch(p -> console(p) != null));
        return MANAGER.getProcesses()[0];
    }

    static int exitStatus(IProcess process) throws Exception {
        Workbench.await("the end of the run", process::isTerminated);
        return process.getExitValue();
    }

    static TextConsole console(IProcess process) {
        return (TextConsole) DebugUITools.getConsole(process);
    }

    static String output(IProcess process) {
        return console(process).getDocument().get().replace("\r\n", "\n");
    }

    static void clear() throws CoreException {
        for (IProcess process : MANAGER.getProcesses()) {
            process.terminate();
        }
        MANAGER.removeLaunches(MANAGER.getLaunches());
        for (ILaunchConfiguration configuration : configurations()) {
            configuration.delete();
        }
    }
}
