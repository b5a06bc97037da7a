package org.espalier.ui.editor.problems;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.Problem;
import org.espalier.ui.workspace.ProjectSources;

/** Validates all files of a project, because an edit in one can break or mend another. */
record ProjectCheck(IProject project) implements Check {
    @Override
    public void run(BooleanSupplier outdated) throws CoreException {
        try {
            Map<IFile, List<Problem>> problems = findProblems(outdated);
            ICoreRunnable update = monitor -> {
                if (!outdated.getAsBoolean()) {
                    ProblemMarkers.replace(project, problems);
                }
            };
            project.getWorkspace().run(update, null, IWorkspace.AVOID_UPDATE, null);
        } catch (CoreException e) {
            // The project can be closed or deleted at any moment.
            if (project.isAccessible()) {
                throw e;
            }
        }
    }

    private Map<IFile, List<Problem>> findProblems(BooleanSupplier outdated) throws CoreException {
        ProjectSources sources = ProjectSources.read(project);
        Map<IFile, List<Problem>> problems = new HashMap<>();
        if (!sources.byFile().isEmpty()) {
            ModelBase base = sources.link();
            sources.byFile().forEach((file, source) -> {
                if (file.getProject().equals(project) && !outdated.getAsBoolean()) {
                    problems.put(file, base.problems(source));
                }
            });
        }
        return problems;
    }
}
