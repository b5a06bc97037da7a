package org.espalier.ui.debug.launcher;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.espalier.lang.ide.launching.Launchable;
import org.espalier.ui.debug.console.SourcePlace;
import org.espalier.ui.editor.models.ProjectModels;
import org.espalier.ui.workspace.ModelFiles;

/** The files that a launch reads, and what can be launched in them. Too slow for the UI thread. */
public final class Sources {
    private Sources() {}

    /** The declarations of one kind in a file, folder or project, unsaved changes included. Roots come first. */
    public static List<Launchable> declaredIn(IResource scope, Launchable.Kind kind) throws CoreException {
        return declaredIn(scope).stream()
                .filter(launchable -> launchable.kind() == kind)
                .toList();
    }

    static List<Launchable> declaredIn(IResource scope) throws CoreException {
        ProjectModels models = ProjectModels.of(scope.getProject());
        return models.byFile().keySet().stream()
                .filter(file -> scope.getFullPath().isPrefixOf(file.getFullPath()))
                .flatMap(file -> declaredIn(file, models))
                .sorted(Comparator.comparing(launchable -> !launchable.root()))
                .toList();
    }

    /** Where the project declares something that can be launched. */
    public static Optional<SourcePlace> placeOf(String name, IProject project) throws CoreException {
        ProjectModels models = ProjectModels.of(project);
        return models.byFile().entrySet().stream()
                .flatMap(source -> declaredIn(source.getKey(), models)
                        .filter(launchable -> launchable.isCalled(name))
                        .map(launchable -> source.getValue()
                                .text()
                                .substring(0, launchable.region().start() + 1))
                        .map(before -> new SourcePlace(
                                source.getKey(), (int) before.lines().count(), 0, 0)))
                .findFirst();
    }

    private static Stream<Launchable> declaredIn(IFile file, ProjectModels models) {
        return models.ask(base -> Launchable.in(base, models.byFile().get(file))).stream();
    }

    /** The project's folder, which is the working directory, and the files that lie outside it. */
    static List<String> pathsOf(IProject project) throws CoreException {
        List<String> paths = new ArrayList<>(List.of("."));
        for (IFile file : ModelFiles.seenBy(project)) {
            if (file.getLocation() != null && !project.getLocation().isPrefixOf(file.getLocation())) {
                paths.add(file.getLocation().toOSString());
            }
        }
        return paths;
    }
}
