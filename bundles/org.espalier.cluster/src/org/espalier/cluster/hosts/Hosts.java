package org.espalier.cluster.hosts;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.espalier.cluster.node.LostException;

/** The hosts of a run, by name. */
public interface Hosts {
    /** The answer fails with a {@link LostException} if none can come. */
    CompletableFuture<Orders.Reports> ask(String host, Orders orders);

    /** A host that has gone, whether or not it was asked anything. */
    Optional<String> lost();
}
