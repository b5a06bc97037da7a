package org.espalier.ui.debug.launcher;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.espalier.lang.ide.launching.Launchable;
import org.espalier.ui.debug.settings.Field;
import org.espalier.ui.debug.settings.LaunchKind;
import org.espalier.ui.debug.settings.LaunchSettings;

/** Something that a shortcut can launch, and the settings of its first configuration. */
record Choice(String name, LaunchSettings settings, Optional<Launchable> declaration) {

    static Choice of(Launchable launchable, IProject project) {
        String home = project.getName();
        String name = launchable.qualifiedName();
        LaunchSettings settings = switch (launchable.kind()) {
            case MODEL -> LaunchSettings.of(LaunchKind.SIMULATION, home).with(Field.MODEL, name);
            case EXPERIMENT -> LaunchSettings.of(LaunchKind.EXPERIMENT, home).with(Field.EXPERIMENT, name);
            case TEST -> LaunchSettings.of(LaunchKind.TEST, home).with(Field.TESTS, name);
        };
        return new Choice(launchable.name(), settings, Optional.of(launchable));
    }

    static Choice testsIn(IResource scope) {
        return new Choice(
                "Tests in " + scope.getName(),
                LaunchSettings.of(LaunchKind.TEST, scope.getProject().getName())
                        .with(Field.TESTS_IN, scope.getProjectRelativePath().toString()),
                Optional.empty());
    }

    /** What a file offers as a whole: its root models, its experiments, and all its tests together. */
    static List<Choice> offeredBy(IFile file, List<Launchable> declared) {
        // Models that only contain one another have no root.
        boolean hasRoot = declared.stream().anyMatch(Launchable::root);
        List<Choice> choices = new ArrayList<>(declared.stream()
                .filter(launchable -> launchable.kind() != Launchable.Kind.TEST && launchable.root() == hasRoot)
                .map(launchable -> of(launchable, file.getProject()))
                .toList());
        if (declared.stream().anyMatch(launchable -> launchable.kind() == Launchable.Kind.TEST)) {
            choices.add(testsIn(file));
        }
        return choices;
    }

    Choice watching(String pattern) {
        return new Choice(name, settings.with(Field.WATCH, pattern), declaration);
    }

    String label() {
        return declaration.isEmpty()
                ? name
                : name + " – " + settings.kind().type().getName();
    }
}
