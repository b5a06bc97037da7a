package org.espalier.ui.debug.launcher;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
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
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.espalier.ui.debug.console.ConsoleProcess;
import org.espalier.ui.workspace.ModelFiles;

/** Runs {@code espalier run} in a JVM of its own, so that a runaway model cannot take the IDE with it. */
public final class SimulationDelegate extends LaunchConfigurationDelegate {
    private static final String MAIN_CLASS = "org.espalier.cli.Main";

    /** Saves without asking: the run reads the files, and must not differ from what the editors show. */
    @Override
    protected boolean saveBeforeLaunch(ILaunchConfiguration configuration, String mode, IProgressMonitor monitor)
            throws CoreException {
        IResource[] project = {projectOf(SimulationSettings.read(configuration))};
        return PlatformUI.getWorkbench().getDisplay().syncCall(() -> IDE.saveAllEditors(project, false));
    }

    @Override
    public boolean buildForLaunch(ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
        return false;
    }

    @Override
    public void launch(ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
            throws CoreException {
        SimulationSettings settings = SimulationSettings.read(configuration);
        IProject project = projectOf(settings);
        List<String> arguments = new ArrayList<>(List.of("run"));
        arguments.addAll(pathsOf(project));
        arguments.addAll(settings.options());

        Process process = start(arguments, project);
        // A file is meant to receive every row.
        boolean toFile = configuration.hasAttribute(IDebugUIConstants.ATTR_CAPTURE_IN_FILE);
        launch.setAttribute(DebugPlugin.ATTR_CONSOLE_ENCODING, StandardCharsets.UTF_8.name());
        DebugPlugin.newProcess(
                launch,
                toFile ? ConsoleProcess.whole(process) : ConsoleProcess.abridged(process),
                "espalier " + String.join(" ", arguments),
                Map.of(IProcess.ATTR_PROCESS_TYPE, SimulationSettings.TYPE));
    }

    private static IProject projectOf(SimulationSettings settings) throws CoreException {
        Optional<String> mistake = settings.mistake();
        if (mistake.isPresent()) {
            throw new CoreException(Status.error(mistake.get()));
        }
        return settings.project().orElseThrow();
    }

    /** The project's folder, which is the working directory, and the linked files that lie outside it. */
    private static List<String> pathsOf(IProject project) throws CoreException {
        List<String> paths = new ArrayList<>(List.of("."));
        for (IFile file : ModelFiles.in(project)) {
            if (file.getLocation() != null && !project.getLocation().isPrefixOf(file.getLocation())) {
                paths.add(file.getLocation().toOSString());
            }
        }
        return paths;
    }

    private static Process start(List<String> arguments, IProject project) throws CoreException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-cp", CommandLineClassPath.compute(), MAIN_CLASS));
        command.addAll(arguments);
        try {
            return new ProcessBuilder(command)
                    .directory(project.getLocation().toFile())
                    .start();
        } catch (IOException e) {
            throw new CoreException(Status.error("The simulation could not be started.", e));
        }
    }
}
