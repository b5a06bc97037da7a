package org.espalier.cluster.node;

/** No answer will come, since the node that was asked has gone or cannot be reached. */
public final class LostException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public LostException(Throwable cause) {
        super("the node was lost", cause);
    }
}
