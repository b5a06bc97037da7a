package org.espalier.ui.debug.launcher;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.structure.Reach;
import org.espalier.model.experiments.Experiment;
import org.espalier.model.expressions.Declaration;
import org.espalier.ui.debug.settings.Field;
import org.espalier.ui.debug.settings.LaunchKind;
import org.espalier.ui.debug.settings.LaunchSettings;
import org.espalier.ui.editor.models.ProjectModels;
import org.osgi.framework.FrameworkUtil;

/** The file through which the Scene view follows a run that saves no scene. Recording is slow, so only plots get one. */
final class ScratchScene {
    private static final String PLOT = "espalier.scenes.Plot";

    private ScratchScene() {}

    static Optional<Path> pathFor(LaunchSettings settings, IProject project) throws CoreException {
        if (!settings.kind().isSingleRun()
                || !settings.get(Field.SCENE).isEmpty()
                || !ProjectModels.of(project).ask(base -> mayHavePlot(base, settings))) {
            return Optional.empty();
        }
        Path folder = Platform.getStateLocation(FrameworkUtil.getBundle(ScratchScene.class))
                .toPath();
        return Optional.of(folder.resolve(UUID.randomUUID() + ".scene"));
    }

    private static boolean mayHavePlot(ModelBase base, LaunchSettings settings) {
        if (base.sources().stream().noneMatch(source -> source.mentions("Plot"))) {
            return false;
        }
        List<Declaration> roots = base.sources().stream()
                .flatMap(source -> base.file(source).stream())
                .flatMap(file -> file.getDeclarations().stream())
                .filter(declaration -> mayBeRoot(declaration, settings))
                .toList();
        return Reach.of(roots).stream().map(ModelBase::qualifiedName).anyMatch(PLOT::equals);
    }

    /** Only its results say which experiment a replay belongs to. */
    private static boolean mayBeRoot(Declaration declaration, LaunchSettings settings) {
        String model = settings.get(Field.MODEL);
        return settings.kind() == LaunchKind.REPLAY
                ? declaration instanceof Experiment
                : model.equals(declaration.getName()) || model.equals(ModelBase.qualifiedName(declaration));
    }
}
