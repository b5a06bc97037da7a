package org.espalier.ui.diagram;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.espalier.ui.diagram.debug.Animator;

/** Opens the diagram, and the Properties view that goes with it. */
public final class ShowDiagramHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        try {
            // While debugging, the event views have that place.
            if (!Animator.isDebugging()) {
                page.showView(IPageLayout.ID_PROP_SHEET, null, IWorkbenchPage.VIEW_VISIBLE);
            }
            page.showView(DiagramView.ID);
        } catch (PartInitException e) {
            throw new ExecutionException("The diagram cannot be shown.", e);
        }
        return null;
    }
}
