package org.espalier.ui.debugger.breakpoints;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.debug.protocol.BreakpointSpec;
import org.espalier.ui.Background;
import org.espalier.ui.debugger.model.Selection;
import org.espalier.ui.debugger.model.SimulationFrame;
import org.espalier.ui.editor.models.EditedText;

/** Adds a breakpoint, toggles that of the ruler's line, or opens the properties of that or the selected one. */
public final class BreakpointHandler extends AbstractHandler {
    private static final String ADD = "org.espalier.ui.debugger.addBreakpoint";
    private static final String TOGGLE = "org.espalier.ui.debugger.toggleBreakpoint";

    @Override
    public Object execute(ExecutionEvent event) {
        Shell shell = HandlerUtil.getActiveShell(event);
        if (event.getCommand().getId().equals(ADD)) {
            add(shell);
        } else if (HandlerUtil.getCurrentStructuredSelection(event).getFirstElement()
                instanceof SimulationBreakpoint selected) {
            edit(selected, shell);
        } else if (HandlerUtil.getActivePart(event) instanceof ITextEditor editor && EditorLine.showsModel(editor)) {
            EditorLine line = new EditorLine(
                    EditedText.of(editor),
                    editor.getAdapter(IVerticalRulerInfo.class).getLineOfLastMouseButtonActivity() + 1);
            if (event.getCommand().getId().equals(TOGGLE)) {
                Toggler.toggle(line);
            } else {
                line.breakpoint()
                        .ifPresentOrElse(
                                there -> edit(there, shell),
                                () -> Background.ask(
                                        "Adding a breakpoint", line::addBreakpoint, added -> edit(added, shell)));
            }
        }
        return null;
    }

    private static void add(Shell shell) {
        String component = Selection.frame().map(SimulationFrame::component).orElse("");
        BreakpointSpec draft =
                BreakpointSpec.on(BreakpointSpec.Kind.PHASE, "", "").in(component);
        new BreakpointDialog(shell, "Add Simulation Breakpoint", draft)
                .ask()
                .ifPresent(spec -> store(monitor -> SimulationBreakpoint.add(Optional.empty(), spec)));
    }

    private static void edit(SimulationBreakpoint breakpoint, Shell shell) {
        new BreakpointDialog(shell, "Breakpoint: " + breakpoint.label(), breakpoint.spec())
                .ask()
                .ifPresent(spec -> store(monitor -> breakpoint.change(spec)));
    }

    private static void store(ICoreRunnable change) {
        Job.create("Storing a breakpoint", change).schedule();
    }
}
