package org.espalier.cluster.node;

import java.io.Serializable;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.espalier.runner.Failure;

/** Another node, which can be asked. */
public interface Peer {
    UUID id();

    /** The answer fails with a {@link LostException} if none can come, and with a {@link Failure} if it is no. */
    <A extends Serializable> CompletableFuture<A> ask(Request<?, A> request);
}
