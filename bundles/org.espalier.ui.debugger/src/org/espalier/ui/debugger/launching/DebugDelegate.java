package org.espalier.ui.debugger.launching;

import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunch;
import org.espalier.ui.debug.launcher.ChildJvm;
import org.espalier.ui.debug.launcher.SettingsDelegate;
import org.espalier.ui.debug.settings.Field;
import org.espalier.ui.debug.settings.LaunchSettings;
import org.espalier.ui.debugger.model.AdapterProcess;
import org.espalier.ui.debugger.model.SimulationTarget;

/** Launches a simulation, or a run of a study, under {@code espalier dap}. */
public final class DebugDelegate extends SettingsDelegate {
    @Override
    protected void start(ILaunch launch, LaunchSettings settings, IProject project) throws CoreException {
        // What a configuration watches or records is for the views of a plain run.
        List<String> arguments = argumentsFor(settings.with(Field.WATCH, "").with(Field.SCENE, ""), project);
        List<String> options = ChildJvm.debuggerOptions(settings.lines(Field.JVM_OPTIONS), System.getenv());

        AdapterProcess adapter = AdapterProcess.of(ChildJvm.start(options, List.of("dap"), project));
        launch.setSourceLocator(new SourceFinder());
        SimulationTarget target =
                new SimulationTarget(launch, addProcess(launch, adapter, arguments), adapter, project);
        launch.addDebugTarget(target);
        target.start(arguments);
    }
}
