package org.espalier.ui.editor.problems;

import java.util.Map;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.espalier.ui.workspace.ProjectReferences;

/** Checks a project's models as a part of the workspace's build. */
public final class ModelBuilder extends IncrementalProjectBuilder {
    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        new ProjectCheck(getProject()).run(monitor::isCanceled);
        return ProjectReferences.seenBy(getProject()).stream().skip(1).toArray(IProject[]::new);
    }
}
