package org.espalier.sirius;

import java.util.stream.Stream;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.espalier.sirius.resource.TextClock;
import org.espalier.ui.workspace.ModelFiles;

/** Notices changes to any model base. Sirius notices only those to a session's own files. */
final class FileWatcher implements IResourceChangeListener {
    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        if (concernsModels(event.getDelta())) {
            TextClock.tick();
            Refresher.request();
        }
    }

    /** A project's description holds its references. */
    private static boolean concernsModels(IResourceDelta delta) {
        boolean changed = delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & IResourceDelta.CONTENT) != 0;
        return changed && ModelFiles.hasModelExtension(delta.getFullPath())
                || (delta.getFlags() & (IResourceDelta.DESCRIPTION | IResourceDelta.OPEN)) != 0
                || Stream.of(delta.getAffectedChildren()).anyMatch(FileWatcher::concernsModels);
    }
}
