package org.espalier.ui.debug.tab;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.ide.launching.RunnableModel;
import org.espalier.ui.workspace.ProjectSources;

/** Finds a project's runnable models in the background. */
final class ModelSearch {
    private ModelSearch() {}

    /** Gives the models, roots first, to {@code receiver} on the calling UI thread. */
    static void start(IProject project, Consumer<List<RunnableModel>> receiver) {
        Display display = Display.getCurrent();
        ICoreRunnable search = monitor -> {
            ProjectSources sources = ProjectSources.read(project);
            ModelBase base = sources.link();
            List<RunnableModel> models = sources.byFile().values().stream()
                    .flatMap(source -> RunnableModel.in(base, source).stream())
                    .sorted(Comparator.comparing(model -> !model.root()))
                    .toList();
            display.asyncExec(() -> receiver.accept(models));
        };
        Job.createSystem("Finding the models in " + project.getName(), search).schedule();
    }
}
