package org.espalier.ui.debugger.commands;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.handlers.HandlerUtil;
import org.espalier.debug.protocol.BreakpointSpec;
import org.espalier.debug.protocol.Move;
import org.espalier.ui.debugger.breakpoints.SimulationBreakpoint;
import org.espalier.ui.debugger.model.Answers;
import org.espalier.ui.debugger.model.SimulationFrame;
import org.espalier.ui.debugger.model.SimulationVariable;

/** Goes to the last change of the selected state variable, or sets a breakpoint on its next. */
public final class VariableHandler extends SuspendedHandler {
    @Override
    void execute(SimulationFrame frame, String command, ExecutionEvent event) {
        if (!(HandlerUtil.getCurrentStructuredSelection(event).getFirstElement()
                instanceof SimulationVariable variable)) {
            return;
        }
        Consumer<String> complaint = Answers.complaint("Cannot Follow " + variable.getName());
        if (!variable.isState()) {
            complaint.accept("Only the changes of state variables are followed.");
        } else if (command.equals("lastChange")) {
            Answers.use(
                    variable.watchpoint()
                            .thenCompose(spec ->
                                    frame.target().thread().move(Move.toLastChange(spec.instance(), spec.name()))),
                    unused -> {},
                    complaint);
        } else {
            Answers.use(variable.watchpoint(), VariableHandler::add, complaint);
        }
    }

    private static void add(BreakpointSpec spec) {
        Job.create("Adding a breakpoint", (ICoreRunnable) monitor -> SimulationBreakpoint.add(Optional.empty(), spec))
                .schedule();
    }
}
