package org.espalier.ui.debugger.launching;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.espalier.ui.debug.launcher.CommandDelegate;
import org.espalier.ui.debug.settings.Field;
import org.espalier.ui.debug.settings.LaunchSettings;
import org.espalier.ui.debugger.model.AdapterProcess;
import org.espalier.ui.debugger.model.SimulationTarget;
import org.espalier.ui.workspace.ModelFiles;

/** Launches a simulation, or a run of a study, under {@code espalier dap}. */
public final class DebugDelegate extends LaunchConfigurationDelegate {
    /** Gives the Console its links to the source. */
    private static final Map<String, String> AS_A_COMMAND = Map.of(IProcess.ATTR_PROCESS_TYPE, "org.espalier.command");

    /** Checks the settings and saves the editors, as for a plain run. */
    @Override
    public boolean preLaunchCheck(ILaunchConfiguration configuration, String mode, IProgressMonitor monitor)
            throws CoreException {
        return new CommandDelegate().preLaunchCheck(configuration, mode, monitor);
    }

    @Override
    public boolean buildForLaunch(ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
        return false;
    }

    @Override
    public void launch(ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
            throws CoreException {
        LaunchSettings settings = LaunchSettings.read(configuration);
        IProject project =
                settings.project().orElseThrow(() -> new CoreException(Status.error("The project is not open.")));
        List<String> arguments = new ArrayList<>(List.of(settings.kind().command(), "."));
        ModelFiles.seenBy(project).stream()
                .map(IFile::getLocation)
                .filter(location -> location != null && !project.getLocation().isPrefixOf(location))
                .forEach(outside -> arguments.add(outside.toOSString()));
        // What a configuration watches is for the chart of a plain run.
        arguments.addAll(settings.with(Field.WATCH, "").options());

        AdapterProcess adapter = AdapterProcess.start(
                AdapterJvm.command(settings).directory(project.getLocation().toFile()));
        launch.setAttribute(DebugPlugin.ATTR_CONSOLE_ENCODING, StandardCharsets.UTF_8.name());
        launch.setSourceLocator(new SourceFinder());
        IProcess process =
                DebugPlugin.newProcess(launch, adapter, "espalier " + String.join(" ", arguments), AS_A_COMMAND);
        SimulationTarget target = new SimulationTarget(launch, process, adapter, project);
        launch.addDebugTarget(target);
        target.start(arguments);
    }
}
