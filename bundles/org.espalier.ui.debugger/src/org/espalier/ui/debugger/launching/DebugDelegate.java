package org.espalier.ui.debugger.launching;

import java.util.ArrayList;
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
    /** As the {@code espalier} script has it: the JVM would let short-lived objects take gigabytes. */
    private static final String SMALL_NURSERY = "-Xmn128m";

    @Override
    protected void start(ILaunch launch, LaunchSettings settings, IProject project) throws CoreException {
        // What a configuration watches is for the chart of a plain run.
        List<String> arguments = argumentsFor(settings.with(Field.WATCH, ""), project);
        List<String> options = new ArrayList<>(List.of(SMALL_NURSERY));
        options.addAll(settings.lines(Field.JVM_OPTIONS));

        AdapterProcess adapter = AdapterProcess.of(ChildJvm.start(options, List.of("dap"), project));
        launch.setSourceLocator(new SourceFinder());
        SimulationTarget target =
                new SimulationTarget(launch, addProcess(launch, adapter, arguments), adapter, project);
        launch.addDebugTarget(target);
        target.start(arguments);
    }
}
