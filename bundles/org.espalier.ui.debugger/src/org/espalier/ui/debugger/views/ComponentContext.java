package org.espalier.ui.debugger.views;

import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.contexts.AbstractDebugContextProvider;
import org.eclipse.debug.ui.contexts.DebugContextEvent;
import org.eclipse.debug.ui.contexts.IDebugContextService;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IWorkbenchPart;
import org.espalier.ui.debugger.model.SimulationFrame;

/** Offers a component's frame as the debug context. Once it is withdrawn, the Debug view's selection counts again. */
final class ComponentContext extends AbstractDebugContextProvider {
    private final IDebugContextService service;
    private ISelection selection = StructuredSelection.EMPTY;

    ComponentContext(IWorkbenchPart view) {
        super(view);
        this.service = DebugUITools.getDebugContextManager()
                .getContextService(view.getSite().getWorkbenchWindow());
    }

    @Override
    public ISelection getActiveContext() {
        return selection;
    }

    void show(SimulationFrame frame) {
        boolean offered = !selection.isEmpty();
        selection = new StructuredSelection(frame);
        if (!offered) {
            service.addDebugContextProvider(this);
        }
        fire(new DebugContextEvent(this, selection, DebugContextEvent.ACTIVATED));
    }

    void withdraw() {
        if (!selection.isEmpty()) {
            selection = StructuredSelection.EMPTY;
            service.removeDebugContextProvider(this);
        }
    }
}
