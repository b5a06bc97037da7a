package org.espalier.ui.editor.problems;

import java.util.Map;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.espalier.ui.editor.models.ProjectModels;
import org.espalier.ui.workspace.ProjectReferences;

/** Checks a project's models as a part of the workspace's build. It needs no delta: the model base knows what changed. */
public final class ModelBuilder extends IncrementalProjectBuilder {
    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        ProjectCheck check = new ProjectCheck(getProject());
        BooleanSupplier typed = ValidationJob.INSTANCE.watchRequests();
        if (!check.run(() -> monitor.isCanceled() || isInterrupted() || typed.getAsBoolean(), monitor)) {
            if (monitor.isCanceled()) {
                forgetLastBuiltState();
                throw new OperationCanceledException();
            }
            // The user is waiting for the workspace, or typing. The rest is done without holding either up.
            ValidationJob.INSTANCE.request(check);
        }
        return ProjectReferences.seenBy(getProject()).stream().skip(1).toArray(IProject[]::new);
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        ProjectModels.forget(getProject());
        getProject().deleteMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_INFINITE);
    }

    /** Markers are all that this changes, and they need no rule. */
    @Override
    public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
        return null;
    }
}
