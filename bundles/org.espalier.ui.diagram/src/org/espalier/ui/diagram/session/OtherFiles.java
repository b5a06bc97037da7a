package org.espalier.ui.diagram.session;

import org.eclipse.core.commands.operations.IOperationHistoryListener;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.espalier.ui.Background;
import org.espalier.ui.workspace.ModelFiles;

/** Tells when a model's file may have changed without the followed editor's text doing so: on disk, or by an undo. */
final class OtherFiles implements IResourceChangeListener, IOperationHistoryListener {
    private final Runnable changed;

    /** @param changed is run on the UI thread */
    OtherFiles(Runnable changed) {
        this.changed = changed;
    }

    void start() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
        OperationHistoryFactory.getOperationHistory().addOperationHistoryListener(this);
    }

    void stop() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
        OperationHistoryFactory.getOperationHistory().removeOperationHistoryListener(this);
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        if (ModelFiles.areConcernedBy(event.getDelta())) {
            Background.onUiThread(changed);
        }
    }

    @Override
    public void historyNotification(OperationHistoryEvent event) {
        if (event.getEventType() == OperationHistoryEvent.UNDONE
                || event.getEventType() == OperationHistoryEvent.REDONE) {
            Background.onUiThread(changed);
        }
    }
}
