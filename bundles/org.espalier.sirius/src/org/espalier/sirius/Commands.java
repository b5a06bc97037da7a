package org.espalier.sirius;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;

/** Changes a diagram from outside a tool. */
public final class Commands {
    private Commands() {}

    /** Runs a change in a transaction of the diagram's session, as a step that can be undone. */
    public static void change(String name, EObject diagram, Runnable change) {
        ChangeCommand command = new ChangeCommand(diagram) {
            @Override
            protected void doExecute() {
                change.run();
            }
        };
        command.setLabel(name);
        AdapterFactoryEditingDomain.getEditingDomainFor(diagram)
                .getCommandStack()
                .execute(command);
    }
}
