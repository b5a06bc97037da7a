package org.espalier.diagram.content;

import java.util.Set;

/** What can be selected in a diagram. */
public sealed interface Item permits Node, Edge {
    ItemId id();

    Set<Trait> traits();

    Origin origin();

    default boolean is(Trait trait) {
        return traits().contains(trait);
    }
}
