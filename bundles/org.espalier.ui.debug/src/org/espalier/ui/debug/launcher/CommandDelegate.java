package org.espalier.ui.debug.launcher;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFolder;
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
import org.espalier.lang.ide.launching.Launchable;
import org.espalier.ui.debug.console.ConsoleProcess;
import org.espalier.ui.debug.running.Run;
import org.espalier.ui.debug.settings.Field;
import org.espalier.ui.debug.settings.LaunchKind;
import org.espalier.ui.debug.settings.LaunchSettings;
import org.espalier.ui.workspace.ProjectReferences;

/** Launches every {@link LaunchKind}, as a command that works in the project's folder. */
public final class CommandDelegate extends LaunchConfigurationDelegate {
    /** Gives the process's Console its links to the source. */
    private static final String PROCESS_TYPE = "org.espalier.command";

    private static final String RESULTS_FOLDER = "results";

    /** Saves without asking: the run reads the files, and must not differ from what the editors show. */
    @Override
    protected boolean saveBeforeLaunch(ILaunchConfiguration configuration, String mode, IProgressMonitor monitor)
            throws CoreException {
        IResource[] projects = ProjectReferences.seenBy(projectOf(LaunchSettings.read(configuration)))
                .toArray(IResource[]::new);
        return PlatformUI.getWorkbench().getDisplay().syncCall(() -> IDE.saveAllEditors(projects, false));
    }

    @Override
    public boolean buildForLaunch(ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
        return false;
    }

    @Override
    public void launch(ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
            throws CoreException {
        LaunchSettings stored = LaunchSettings.read(configuration);
        IProject project = projectOf(stored);
        LaunchSettings settings = completed(stored, project);
        List<String> arguments = new ArrayList<>(List.of(settings.kind().command()));
        arguments.addAll(Sources.pathsOf(project));
        arguments.addAll(settings.options());

        Process process = ChildJvm.start(
                settings.lines(Field.JVM_OPTIONS),
                arguments,
                project.getLocation().toFile());
        Run run = new Run(configuration, settings, project, process);
        run.announce();
        // A file is meant to receive every row.
        boolean toFile = configuration.hasAttribute(IDebugUIConstants.ATTR_CAPTURE_IN_FILE);
        launch.setAttribute(DebugPlugin.ATTR_CONSOLE_ENCODING, StandardCharsets.UTF_8.name());
        DebugPlugin.newProcess(
                launch,
                toFile ? ConsoleProcess.whole(run) : ConsoleProcess.abridged(run),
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

    /** Fills in what depends on the workspace as it is now. */
    private static LaunchSettings completed(LaunchSettings settings, IProject project) throws CoreException {
        if (settings.kind() == LaunchKind.EXPERIMENT
                && settings.get(Field.RESULTS).isEmpty()) {
            return settings.with(Field.RESULTS, newResultsFolder(project, settings.get(Field.EXPERIMENT)));
        }
        if (settings.kind() == LaunchKind.TEST && settings.get(Field.TESTS).isEmpty()) {
            return settings.with(Field.TESTS, String.join("\n", testsIn(project, settings.get(Field.TESTS_IN))));
        }
        return settings;
    }

    private static String newResultsFolder(IProject project, String experiment) throws CoreException {
        IFolder all = project.getFolder(RESULTS_FOLDER);
        all.refreshLocal(IResource.DEPTH_ONE, null);
        if (!all.exists()) {
            all.create(IResource.DERIVED, true, null);
        }
        String name = experiment.substring(experiment.lastIndexOf('.') + 1);
        int number = 1;
        while (all.findMember(name + "-" + number) != null) {
            number++;
        }
        return RESULTS_FOLDER + "/" + name + "-" + number;
    }

    /** By name, since the command would also run the tests of referenced projects. */
    private static List<String> testsIn(IProject project, String place) throws CoreException {
        IResource scope = project.findMember(place);
        List<Launchable> tests = scope == null ? List.of() : Sources.declaredIn(scope, Launchable.Kind.TEST);
        if (tests.isEmpty()) {
            throw new CoreException(Status.error("There are no tests in "
                    + project.getFullPath().append(place).makeRelative() + "."));
        }
        return tests.stream().map(Launchable::qualifiedName).toList();
    }
}
