package org.espalier.sirius.services;

import java.util.Optional;
import java.util.function.Function;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.editing.Operation;
import org.espalier.sirius.StatusLine;
import org.espalier.sirius.handles.Handle;
import org.espalier.sirius.resource.EditCommand;
import org.espalier.sirius.resource.Shown;

/** Runs an operation on the item of a handle, and tells the user if it is refused. */
final class Edits {
    private Edits() {}

    static boolean isAllowed(Handle handle, Function<ItemId, Operation> operation) {
        return allowed(handle, operation).isPresent();
    }

    /** Sirius records what its tools change, so this needs no command stack. Gives the handle, for the tool to go on with. */
    static Handle apply(Handle handle, Function<ItemId, Operation> operation) {
        allowed(handle, operation).ifPresent(EditCommand::execute);
        return handle;
    }

    private static Optional<EditCommand> allowed(Handle handle, Function<ItemId, Operation> operation) {
        return Shown.of(handle)
                .map(shown ->
                        new EditCommand(shown, operation.apply(shown.item().id())))
                .filter(command -> StatusLine.accepts(command.refusal()));
    }
}
