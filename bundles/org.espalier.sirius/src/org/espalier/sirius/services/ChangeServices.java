package org.espalier.sirius.services;

import java.util.List;
import java.util.Optional;
import org.espalier.diagram.editing.Operation;
import org.espalier.diagram.editing.Property;
import org.espalier.diagram.editing.Property.Key;
import org.espalier.sirius.handles.Handle;
import org.espalier.sirius.handles.Line;
import org.espalier.sirius.resource.Shown;

/** Direct edit, deletion, and a pruning's choices. */
public final class ChangeServices {
    /** What direct edit begins with: a shape's name, or a line's guard. */
    public String editedText(Handle handle) {
        return property(handle, editedKey(handle)).map(Property::value).orElse("");
    }

    public Handle edit(Handle handle, String text) {
        return Edits.apply(handle, id -> new Operation.Change(id, editedKey(handle), text));
    }

    public Handle delete(Handle handle) {
        return Edits.apply(handle, id -> new Operation.Delete(List.of(id)));
    }

    public boolean isChoice(Handle handle) {
        return property(handle, Key.CHOSEN).isPresent();
    }

    /** Picks an option, or takes it back. */
    public Handle toggleChoice(Handle option) {
        property(option, Key.CHOSEN).stream()
                .flatMap(chosen -> chosen.options().stream().filter(value -> !value.equals(chosen.value())))
                .forEach(other -> Edits.apply(option, id -> new Operation.Change(id, Key.CHOSEN, other)));
        return option;
    }

    private static Key editedKey(Handle handle) {
        return handle instanceof Line ? Key.GUARD : Key.NAME;
    }

    private static Optional<Property> property(Handle handle, Key key) {
        return Shown.of(handle).stream()
                .flatMap(shown -> shown.properties().stream())
                .filter(property -> property.key() == key)
                .findFirst();
    }
}
