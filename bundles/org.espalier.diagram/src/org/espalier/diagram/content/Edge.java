package org.espalier.diagram.content;

import java.util.List;
import java.util.Set;

/**
 * A line between two nodes.
 *
 * @param label its lines, if any
 * @param holder the node within which it runs
 */
public record Edge(
        ItemId id,
        EdgeKind kind,
        ItemId source,
        ItemId target,
        ItemId holder,
        List<String> label,
        Set<Trait> traits,
        Origin origin)
        implements Item {}
