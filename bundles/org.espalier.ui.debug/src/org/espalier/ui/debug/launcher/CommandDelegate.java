package org.espalier.ui.debug.launcher;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.espalier.lang.ide.launching.Launchable;
import org.espalier.ui.debug.console.ConsoleProcess;
import org.espalier.ui.debug.running.Run;
import org.espalier.ui.debug.settings.Field;
import org.espalier.ui.debug.settings.LaunchKind;
import org.espalier.ui.debug.settings.LaunchSettings;

/** Launches every {@link LaunchKind}, as a command that works in the project's folder. */
public final class CommandDelegate extends SettingsDelegate {
    private static final String RESULTS_FOLDER = "results";

    /** A study makes its folder some seconds after its launch, and by then another may have been launched. */
    private static final Map<IFolder, ILaunch> CLAIMS = new HashMap<>();

    @Override
    protected void start(ILaunch launch, LaunchSettings stored, IProject project) throws CoreException {
        ILaunchConfiguration configuration = launch.getLaunchConfiguration();
        LaunchSettings settings = completed(stored, project, launch);
        List<String> arguments = argumentsFor(settings, project);
        // The Console's title leaves the scratch file out, since nobody has asked for it.
        Optional<Path> scratch = ScratchScene.pathFor(settings, project);
        LaunchSettings full =
                scratch.map(file -> settings.with(Field.SCENE, file.toString())).orElse(settings);
        List<String> options = ChildJvm.options(settings.lines(Field.JVM_OPTIONS), System.getenv());
        Process process = ChildJvm.start(options, argumentsFor(full, project), project);
        Run run = new Run(configuration, full, project, process);
        run.announce();
        scratch.ifPresent(file -> run.ending().thenRun(file.toFile()::delete));
        // A file is meant to receive every row.
        boolean toFile = configuration.hasAttribute(IDebugUIConstants.ATTR_CAPTURE_IN_FILE);
        addProcess(launch, toFile ? ConsoleProcess.whole(run) : ConsoleProcess.abridged(run), arguments);
    }

    /** Fills in what depends on the workspace as it is now. */
    private static LaunchSettings completed(LaunchSettings settings, IProject project, ILaunch launch)
            throws CoreException {
        if (settings.kind() == LaunchKind.EXPERIMENT
                && settings.get(Field.RESULTS).isEmpty()) {
            return settings.with(Field.RESULTS, newResultsFolder(project, settings.get(Field.EXPERIMENT), launch));
        }
        if (settings.kind() == LaunchKind.TEST && settings.get(Field.TESTS).isEmpty()) {
            return settings.with(Field.TESTS, String.join("\n", testsIn(project, settings.get(Field.TESTS_IN))));
        }
        return settings;
    }

    private static String newResultsFolder(IProject project, String experiment, ILaunch launch) throws CoreException {
        IFolder all = project.getFolder(RESULTS_FOLDER);
        all.refreshLocal(IResource.DEPTH_ONE, null);
        if (!all.exists()) {
            all.create(IResource.DERIVED, true, null);
        }
        String name = experiment.substring(experiment.lastIndexOf('.') + 1);
        synchronized (CLAIMS) {
            CLAIMS.values().removeIf(ILaunch::isTerminated);
            IFolder free = Stream.iterate(1, number -> number + 1)
                    .map(number -> all.getFolder(name + "-" + number))
                    .filter(folder -> all.findMember(folder.getName()) == null && !CLAIMS.containsKey(folder))
                    .findFirst()
                    .orElseThrow();
            CLAIMS.put(free, launch);
            return free.getProjectRelativePath().toString();
        }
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
