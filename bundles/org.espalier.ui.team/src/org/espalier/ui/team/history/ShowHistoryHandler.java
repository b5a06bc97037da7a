package org.espalier.ui.team.history;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.espalier.ui.Failures;
import org.espalier.ui.team.ResourceHandler;

/** Shows a file's commits. */
public final class ShowHistoryHandler extends ResourceHandler {

    @Override
    protected void execute(List<IResource> resources, IWorkbenchPage page) {
        try {
            if (resources.get(0) instanceof IFile file && page.showView(HistoryView.ID) instanceof HistoryView view) {
                view.show(file);
            }
        } catch (PartInitException e) {
            Failures.show(e);
        }
    }
}
