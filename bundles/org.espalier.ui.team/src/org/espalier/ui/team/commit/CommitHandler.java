package org.espalier.ui.team.commit;

import java.util.List;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.espalier.ui.team.GitWork;
import org.espalier.ui.team.ResourceHandler;
import org.espalier.ui.team.history.HistoryView;
import org.espalier.ui.team.status.StatusDecorator;

/** Asks what to commit, and commits it. */
public final class CommitHandler extends ResourceHandler {

    @Override
    protected void execute(List<IResource> resources, IWorkbenchPage page) {
        if (!IDE.saveAllEditors(resources.stream().map(IResource::getProject).toArray(IResource[]::new), true)) {
            return;
        }
        GitWork.start(CommitDialog.TITLE, () -> CommitDraft.read(resources), draft -> {
            if (draft.tree().changes().isEmpty() && !draft.tree().merging()) {
                MessageDialog.openInformation(
                        GitWork.shell(), CommitDialog.TITLE, "Nothing has changed since the last commit.");
            } else {
                new CommitDialog(GitWork.shell(), draft).open();
                // Even a refused commit has staged its files.
                StatusDecorator.refresh();
                HistoryView.refreshIn(page);
            }
        });
    }
}
