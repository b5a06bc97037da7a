package org.espalier.ui.editor.problems;

import java.util.Arrays;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.espalier.ui.workspace.ModelFiles;

/** Asks for a check of each project in which a model file was added, changed, renamed or removed. */
record FileWatcher(ValidationJob job) implements IResourceChangeListener {
    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        for (IResourceDelta project : event.getDelta().getAffectedChildren()) {
            if (changesModels(project)) {
                job.request(new ProjectCheck(project.getResource().getProject()));
            }
        }
    }

    private static boolean changesModels(IResourceDelta delta) {
        if (delta.getResource().getType() == IResource.FILE) {
            boolean onlyMarkers =
                    delta.getKind() == IResourceDelta.CHANGED && delta.getFlags() == IResourceDelta.MARKERS;
            return !onlyMarkers && ModelFiles.hasModelExtension(delta.getFullPath());
        }
        return Arrays.stream(delta.getAffectedChildren()).anyMatch(FileWatcher::changesModels);
    }
}
