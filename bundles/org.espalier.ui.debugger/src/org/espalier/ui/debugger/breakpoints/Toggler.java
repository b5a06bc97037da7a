package org.espalier.ui.debugger.breakpoints;

import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTarget;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTargetFactory;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.ui.editor.models.EditedText;

/** Sets and removes the breakpoint of an editor's line. It is its own factory. */
public final class Toggler implements IToggleBreakpointsTarget, IToggleBreakpointsTargetFactory {
    private static final String ID = "org.espalier.ui.debugger.toggler";

    @Override
    public void toggleLineBreakpoints(IWorkbenchPart part, ISelection selection) {
        ITextEditor editor = Adapters.adapt(part, ITextEditor.class);
        toggle(new EditorLine(EditedText.of(editor), ((ITextSelection) selection).getStartLine() + 1));
    }

    static void toggle(EditorLine line) {
        Optional<SimulationBreakpoint> there = line.breakpoint();
        Job.create("Toggling a breakpoint", (ICoreRunnable) monitor -> {
                    if (there.isPresent()) {
                        there.get().delete();
                    } else {
                        line.addBreakpoint();
                    }
                })
                .schedule();
    }

    @Override
    public boolean canToggleLineBreakpoints(IWorkbenchPart part, ISelection selection) {
        return selection instanceof ITextSelection && EditorLine.showsModel(part);
    }

    @Override
    public void toggleMethodBreakpoints(IWorkbenchPart part, ISelection selection) {
        toggleLineBreakpoints(part, selection);
    }

    @Override
    public boolean canToggleMethodBreakpoints(IWorkbenchPart part, ISelection selection) {
        return false;
    }

    @Override
    public void toggleWatchpoints(IWorkbenchPart part, ISelection selection) {
        toggleLineBreakpoints(part, selection);
    }

    @Override
    public boolean canToggleWatchpoints(IWorkbenchPart part, ISelection selection) {
        return false;
    }

    @Override
    public Set<String> getToggleTargets(IWorkbenchPart part, ISelection selection) {
        return EditorLine.showsModel(part) ? Set.of(ID) : Set.of();
    }

    @Override
    public String getDefaultToggleTarget(IWorkbenchPart part, ISelection selection) {
        return EditorLine.showsModel(part) ? ID : null;
    }

    @Override
    public IToggleBreakpointsTarget createToggleTarget(String id) {
        return this;
    }

    @Override
    public String getToggleTargetName(String id) {
        return "Simulation Breakpoints";
    }

    @Override
    public String getToggleTargetDescription(String id) {
        return "Breakpoints on the lines, phases, ports and state variables of a model";
    }
}
