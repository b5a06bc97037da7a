package org.espalier.diagram.animation;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import org.espalier.diagram.content.ItemId;

/**
 * A message of a run, as seen from within one coupled model. Its ports are those of atomic components, at any depth.
 *
 * @param sender empty if it has come from outside
 * @param receivers those within that have got it so far
 */
public record Message(String value, Optional<Stop> sender, List<Stop> receivers) {
    /** A port of a component, whose path begins within the coupled model, as in {@code line[3].server}. */
    public record Stop(String component, String port) {
        List<ItemId> way() {
            return ItemId.along(component);
        }

        ItemId id() {
            return Iterables.getLast(way(), ItemId.ROOT).port(port);
        }
    }
}
