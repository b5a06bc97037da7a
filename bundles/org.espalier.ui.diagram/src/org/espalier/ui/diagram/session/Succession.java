package org.espalier.ui.diagram.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.espalier.diagram.content.Diagram;
import org.espalier.diagram.content.Edge;
import org.espalier.diagram.content.Item;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.content.NodeKind;

/** How the items of one diagram correspond to those of the next, after an edit. */
final class Succession {
    private final List<Item> gone;
    private final List<Item> added;
    private final Map<ItemId, ItemId> renamed = new HashMap<>();

    Succession(Diagram before, Diagram after) {
        gone = before.items().stream()
                .filter(item -> after.find(item.id()).isEmpty())
                .toList();
        added = after.items().stream()
                .filter(item -> before.find(item.id()).isEmpty())
                .toList();
        // A new name changes the ids of an item, of what is in it and of its edges, but neither their kinds nor their
        // order.
        if (gone.size() == added.size()
                && IntStream.range(0, gone.size()).allMatch(i -> areAlike(gone.get(i), added.get(i)))) {
            IntStream.range(0, gone.size())
                    .forEach(i -> renamed.put(gone.get(i).id(), added.get(i).id()));
        }
    }

    /** The id that an item has now. */
    ItemId of(ItemId old) {
        return renamed.getOrDefault(old, old);
    }

    /** The first item that is new. An edge counts even if it has taken the place of another. */
    Optional<ItemId> newcomer() {
        boolean isRenaming = !renamed.isEmpty() && gone.get(0) instanceof Node;
        return added.stream()
                .filter(item -> !isRenaming)
                .filter(item -> !(item instanceof Node node
                        && (node.kind() == NodeKind.START || node.kind() == NodeKind.ANY_PHASE)))
                .map(Item::id)
                .findFirst();
    }

    private static boolean areAlike(Item one, Item other) {
        return one instanceof Node node
                ? other instanceof Node next && node.kind() == next.kind()
                : other instanceof Edge;
    }
}
