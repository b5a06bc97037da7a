package org.espalier.ui.debugger.presentation;

import java.util.Map;
import org.eclipse.core.resources.IMarker;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.ui.IDebugModelPresentationExtension;
import org.eclipse.debug.ui.IValueDetailListener;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.PlatformUI;
import org.espalier.lang.ide.names.Kind;
import org.espalier.ui.Icons;
import org.espalier.ui.debugger.breakpoints.SimulationBreakpoint;
import org.espalier.ui.debugger.model.SimulationFrame;
import org.espalier.ui.debugger.model.SimulationTarget;
import org.espalier.ui.debugger.model.SimulationThread;
import org.espalier.ui.debugger.model.SimulationValue;
import org.espalier.ui.debugger.model.SimulationVariable;
import org.espalier.ui.editor.models.KindIcons;
import org.espalier.ui.editor.models.ModelEditors;
import org.espalier.ui.editor.navigation.Opening;

/** The labels and icons of the debug model, and the editor of its sources. */
public final class Presentation extends LabelProvider implements IDebugModelPresentationExtension {
    private static final Map<String, Kind> GROUP_ICONS = Map.of(
            "Timing",
            Kind.PHASE,
            "Locals",
            Kind.VARIABLE,
            "Inputs",
            Kind.INPUT,
            "State",
            Kind.STATE,
            "Parameters",
            Kind.PARAMETER,
            "Components",
            Kind.COMPONENT,
            "",
            Kind.FIELD);

    private final ResourceManager images = new LocalResourceManager(
            JFaceResources.getResources(PlatformUI.getWorkbench().getDisplay()));

    @Override
    public String getText(Object element) {
        if (element instanceof SimulationTarget target) {
            return (target.isLost()
                            ? "<its process has ended unexpectedly> "
                            : target.isTerminated() ? "<terminated> " : "")
                    + target.getName();
        }
        if (element instanceof SimulationThread thread) {
            return thread.getName();
        }
        if (element instanceof SimulationFrame frame) {
            return frame.getName() + ", line " + frame.getLineNumber();
        }
        return element instanceof SimulationBreakpoint breakpoint ? breakpoint.label() : null;
    }

    /** The platform would ask for their icons in several jobs at once, which no store of images allows. */
    @Override
    public boolean requiresUIThread(Object element) {
        return element instanceof SimulationVariable || element instanceof SimulationBreakpoint;
    }

    /** Null leaves the choice to the platform. */
    @Override
    public Image getImage(Object element) {
        if (element instanceof SimulationVariable variable) {
            return KindIcons.of(GROUP_ICONS.get(variable.group()));
        }
        Object subject = element instanceof IMarker marker
                ? DebugPlugin.getDefault().getBreakpointManager().getBreakpoint(marker)
                : element;
        if (!(subject instanceof SimulationBreakpoint breakpoint)
                || !breakpoint.isActive()
                || breakpoint.spec().kind() == null) {
            return null;
        }
        return switch (breakpoint.spec().kind()) {
            case LINE -> null;
            case PHASE -> images.get(Icons.of(getClass(), "break-phase"));
            case PORT -> images.get(Icons.of(getClass(), "break-port"));
            case STATE -> images.get(Icons.of(getClass(), "break-state"));
            case TIME -> images.get(Icons.of(getClass(), "time"));
        };
    }

    @Override
    public IEditorInput getEditorInput(Object element) {
        if (element instanceof SimulationBreakpoint breakpoint) {
            return Opening.inputFor(breakpoint.file(), breakpoint.spec().source())
                    .orElse(null);
        }
        return element instanceof IEditorInput input ? input : null;
    }

    @Override
    public String getEditorId(IEditorInput input, Object element) {
        return ModelEditors.EDITOR_ID;
    }

    @Override
    public void setAttribute(String attribute, Object value) {
        // Nothing about the labels can be chosen.
    }

    @Override
    public void computeDetail(IValue value, IValueDetailListener listener) {
        listener.detailComputed(value, value instanceof SimulationValue own ? own.getValueString() : "");
    }

    @Override
    public void dispose() {
        images.dispose();
        super.dispose();
    }
}
