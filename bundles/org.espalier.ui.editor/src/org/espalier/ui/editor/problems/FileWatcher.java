package org.espalier.ui.editor.problems;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.espalier.ui.editor.models.ProjectModels;
import org.espalier.ui.workspace.ModelFiles;
import org.espalier.ui.workspace.ModelNature;
import org.espalier.ui.workspace.ProjectReferences;

/** Asks for the checks that no build makes: of projects without the nature, and when a project comes or goes. */
record FileWatcher(ValidationJob job) implements IResourceChangeListener {
    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        for (IResourceDelta delta : event.getDelta().getAffectedChildren()) {
            IProject project = delta.getResource().getProject();
            boolean modelsChanged = forgetChangedModels(delta);
            if (!project.isAccessible()) {
                ProjectModels.forget(project);
            }
            if (delta.getKind() != IResourceDelta.CHANGED
                    || (delta.getFlags() & (IResourceDelta.OPEN | IResourceDelta.DESCRIPTION)) != 0) {
                job.requestAround(project);
            } else if (modelsChanged) {
                ProjectReferences.seeing(project).stream()
                        .filter(affected -> !ModelNature.isOn(affected))
                        .forEach(affected -> job.request(new ProjectCheck(affected)));
            }
        }
    }

    private static boolean forgetChangedModels(IResourceDelta delta) {
        boolean onlyMarkers = delta.getKind() == IResourceDelta.CHANGED && delta.getFlags() == IResourceDelta.MARKERS;
        boolean changed = delta.getResource().getType() == IResource.FILE
                && !onlyMarkers
                && ModelFiles.hasModelExtension(delta.getFullPath());
        if (changed) {
            ProjectModels.forget(delta.getResource());
        }
        for (IResourceDelta child : delta.getAffectedChildren()) {
            changed |= forgetChangedModels(child);
        }
        return changed;
    }
}
