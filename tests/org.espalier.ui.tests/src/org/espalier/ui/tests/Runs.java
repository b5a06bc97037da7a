package org.espalier.ui.tests;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.console.TextConsole;
import org.espalier.ui.debug.launcher.Configurations;
import org.espalier.ui.debug.launcher.RunShortcut;
import org.espalier.ui.debug.settings.Field;
import org.espalier.ui.debug.settings.LaunchKind;
import org.espalier.ui.debug.settings.LaunchSettings;
import org.espalier.ui.scene.SceneView;

/** Starts simulations, and reads their Console. */
final class Runs {
    private static final ILaunchManager MANAGER = DebugPlugin.getDefault().getLaunchManager();

    private Runs() {}

    static ILaunchConfiguration configure(LaunchSettings settings) throws CoreException {
        return Configurations.draft(settings, "configured").doSave();
    }

    static LaunchSettings simulation(String model) {
        return LaunchSettings.of(LaunchKind.SIMULATION, Models.PROJECT).with(Field.MODEL, model);
    }

    /** Waits for a view that a run opens. */
    static <T extends IViewPart> T view(String id, Class<T> type) throws Exception {
        Workbench.await(id, () -> Workbench.page().findView(id) != null);
        return type.cast(Workbench.page().findView(id));
    }

    static List<ILaunchConfiguration> configurations() throws CoreException {
        return List.of(MANAGER.getLaunchConfigurations());
    }

    /** Does what Run As does, and waits until the run has a Console. */
    static IProcess start(IEditorPart editor) throws Exception {
        MANAGER.removeLaunches(MANAGER.getLaunches());
        new RunShortcut().launch(editor, ILaunchManager.RUN_MODE);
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

    /**
     * Ends all launches, and lets the platform finish with them: its jobs log an error if a configuration is gone. The
     * Debug view goes first, since on GTK it fails when a launch is removed whose rows have not all been drawn.
     */
    static void end() throws Exception {
        ILaunch[] launches = MANAGER.getLaunches();
        for (ILaunch launch : launches) {
            if (launch.canTerminate()) {
                launch.terminate();
            }
            Workbench.await("the end of the run", () -> !launch.canTerminate());
        }
        Workbench.awaitIdle();
        Optional.ofNullable(Workbench.page().findViewReference(IDebugUIConstants.ID_DEBUG_VIEW))
                .ifPresent(Workbench.page()::hideView);
        MANAGER.removeLaunches(launches);
        Workbench.awaitIdle();
    }

    static void clear() throws Exception {
        end();
        for (ILaunchConfiguration configuration : configurations()) {
            configuration.delete();
        }
        // After the runs, which may still have asked for these views.
        Stream.of(Workbench.page().getViewReferences())
                .filter(view -> view.getId().startsWith("org.espalier.ui.results.")
                        || view.getId().equals(SceneView.ID))
                .forEach(Workbench.page()::hideView);
    }
}
