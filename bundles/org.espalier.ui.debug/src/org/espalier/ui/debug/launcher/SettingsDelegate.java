package org.espalier.ui.debug.launcher;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.espalier.ui.debug.settings.LaunchSettings;
import org.espalier.ui.workspace.ProjectReferences;

/** What running and debugging have in common: both check the settings, save the editors, and start a command. */
public abstract class SettingsDelegate extends LaunchConfigurationDelegate {
    /** Gives the process's Console its links to the source. */
    private static final String PROCESS_TYPE = "org.espalier.command";

    protected abstract void start(ILaunch launch, LaunchSettings settings, IProject project) throws CoreException;

    /** Saves without asking: the run reads the files, and must not differ from what the editors show. */
    @Override
    protected final boolean saveBeforeLaunch(ILaunchConfiguration configuration, String mode, IProgressMonitor monitor)
            throws CoreException {
        IResource[] projects = ProjectReferences.seenBy(projectOf(LaunchSettings.read(configuration)))
                .toArray(IResource[]::new);
        return PlatformUI.getWorkbench().getDisplay().syncCall(() -> IDE.saveAllEditors(projects, false));
    }

    @Override
    public final boolean buildForLaunch(ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
        return false;
    }

    @Override
    public final void launch(ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
            throws CoreException {
        LaunchSettings settings = LaunchSettings.read(configuration);
        start(launch, settings, projectOf(settings));
    }

    /** The command line, for a process that works in the project's folder. */
    protected static List<String> argumentsFor(LaunchSettings settings, IProject project) throws CoreException {
        List<String> arguments = new ArrayList<>(List.of(settings.kind().command()));
        arguments.addAll(Sources.pathsOf(project));
        arguments.addAll(settings.options());
        return arguments;
    }

    /** Gives a process its Console. */
    protected static IProcess addProcess(ILaunch launch, Process process, List<String> arguments) {
        launch.setAttribute(DebugPlugin.ATTR_CONSOLE_ENCODING, StandardCharsets.UTF_8.name());
        return DebugPlugin.newProcess(
                launch,
                process,
                "espalier " + String.join(" ", arguments),
                Map.of(IProcess.ATTR_PROCESS_TYPE, PROCESS_TYPE));
    }

    private static IProject projectOf(LaunchSettings settings) throws CoreException {
        Optional<String> mistake = settings.mistake();
        if (mistake.isPresent()) {
            throw new CoreException(Status.error(mistake.get()));
        }
        return settings.project().orElseThrow();
    }
}
