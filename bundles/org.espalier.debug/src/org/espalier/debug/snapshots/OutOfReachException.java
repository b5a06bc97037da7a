package org.espalier.debug.snapshots;

/** Says what keeps a simulation from being snapshotted. */
public final class OutOfReachException extends Exception {
    private static final long serialVersionUID = 1L;

    OutOfReachException(Class<?> holder, Class<?> held) {
        super(holder.getName() + " holds a " + held.getName());
    }
}
