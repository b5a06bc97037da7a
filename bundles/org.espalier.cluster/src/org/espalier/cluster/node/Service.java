package org.espalier.cluster.node;

import java.util.UUID;

/** What a node does for others. It has one, and refuses the {@link Request}s for any other. */
public interface Service {
    /** For a node that only asks. */
    Service NONE = new Service() {};

    /** Drops what it keeps for a node that has left. */
    default void forget(UUID node) {}

    /** Gives up all work. No further answer leaves the node. */
    default void stop() {}
}
