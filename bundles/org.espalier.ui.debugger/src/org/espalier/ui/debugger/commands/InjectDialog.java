package org.espalier.ui.debugger.commands;

import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.espalier.debug.protocol.ComponentInfo;
import org.espalier.debug.protocol.SimulationServer;
import org.espalier.ui.debugger.model.Answers;
import org.espalier.ui.debugger.model.SimulationThread;

/** Asks for a message to an input of a component. It stays open until the run has taken the message. */
final class InjectDialog extends FormDialog {
    private final SimulationThread thread;
    private final ComponentInfo component;
    private Combo port;
    private Text value;
    private Text time;

    InjectDialog(Shell parent, SimulationThread thread, ComponentInfo component) {
        super(parent, "Inject into " + component.path());
        this.thread = thread;
        this.component = component;
    }

    @Override
    protected void createFields() {
        port = choice(
                "&Input:",
                component.inputs().stream()
                        .map(input -> input.name() + ": " + input.type())
                        .toList());
        value = text("&Value:", "", "an expression; nothing for a signal");
        time = text("&Time:", "", "now, in the next step; or a later time");
    }

    @Override
    protected void okPressed() {
        Button ok = getButton(IDialogConstants.OK_ID);
        ok.setEnabled(false);
        String input = component.inputs().get(port.getSelectionIndex()).name();
        Answers.use(
                thread.inject(new SimulationServer.Injection(component.path(), input, value.getText(), time.getText())),
                unused -> super.okPressed(),
                reason -> {
                    complain(reason);
                    if (!ok.isDisposed()) {
                        ok.setEnabled(true);
                    }
                });
    }
}
