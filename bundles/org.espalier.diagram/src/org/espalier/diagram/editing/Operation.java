package org.espalier.diagram.editing;

import java.util.List;
import org.espalier.diagram.content.EdgeKind;
import org.espalier.diagram.content.ItemId;

/** Something that a user does to a diagram. {@link Operations} turns it into edits of the text. */
public sealed interface Operation {
    /** Adds a node with a name of its own in, or below, another. */
    record Create(Tool tool, ItemId parent) implements Operation {}

    /** Adds a component of a model that exists, given by its full name. An entity is bound to the model instead. */
    record Instantiate(String model, ItemId parent) implements Operation {}

    /** Adds an edge. Its kind only counts in an atomic model, where it is internal or external. */
    record Connect(EdgeKind kind, ItemId source, ItemId target) implements Operation {}

    /** Moves one end of an edge to another node. */
    record Reconnect(ItemId edge, End end, ItemId node) implements Operation {}

    /** Removes items, and what cannot be without them, such as a component's couplings. */
    record Delete(List<ItemId> items) implements Operation {}

    /** Sets one of an item's {@link Properties}. A new name reaches all references. */
    record Change(ItemId item, Property.Key key, String value) implements Operation {}

    /** An end of an edge. */
    enum End {
        SOURCE,
        TARGET
    }
}
