package org.espalier.ui.editor.structure;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.espalier.ui.editor.models.Follower;

/** The generic editor takes its additions as reconcilers. These follow the text with a job, and need no strategy. */
abstract class FollowingReconciler<T> implements IReconciler {
    private Follower<T> follower;

    abstract Follower<T> follow(ITextViewer viewer);

    @Override
    public void install(ITextViewer viewer) {
        follower = follow(viewer);
        follower.start();
    }

    @Override
    public void uninstall() {
        follower.stop();
    }

    @Override
    public IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }
}
