package org.espalier.cluster.node;

import java.io.Serializable;

/**
 * Plain data that asks something of another node.
 *
 * @param <S> the service that the node must have
 * @param <A> the answer
 */
public interface Request<S extends Service, A extends Serializable> extends Serializable {
    Class<S> service();

    /** Runs on the other node. What it throws reaches the caller as a {@link org.espalier.runner.Failure}. */
    A serve(S service, Peer caller) throws InterruptedException;
}
