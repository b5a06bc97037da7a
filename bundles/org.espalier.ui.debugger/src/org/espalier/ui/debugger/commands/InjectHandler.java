package org.espalier.ui.debugger.commands;

import java.util.function.Consumer;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.espalier.debug.protocol.SimulationServer;
import org.espalier.ui.debugger.model.Answers;
import org.espalier.ui.debugger.model.SimulationFrame;

/** Injects a message into the selected component. */
public final class InjectHandler extends SuspendedHandler {
    @Override
    void execute(SimulationFrame frame, String command, ExecutionEvent event) {
        Shell shell = HandlerUtil.getActiveShell(event);
        Consumer<String> complaint = Answers.complaint("Cannot Inject");
        Answers.use(
                frame.target().ask(server -> server.components(new SimulationServer.Children(frame.component(), 0, 0))),
                answer -> {
                    if (answer.component().inputs().isEmpty()) {
                        complaint.accept(answer.component().path()
                                + " has no input. Select the receiver in the Components view.");
                    } else {
                        new InjectDialog(shell, frame.target().thread(), answer.component()).open();
                    }
                },
                complaint);
    }
}
