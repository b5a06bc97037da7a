package org.espalier.runtime.values;

/**
 * A value that is changed in place until a second reference to it is stored, and copied before it is changed from
 * then on. This gives value semantics without copying on every assignment.
 *
 * <p>Compiled code calls {@code share()} on a value that it stores but did not just make, and changes a value only
 * through {@code writable()}. A copy shares its parts with the original, so it marks them.
 */
public abstract class CopyOnWrite {
    // Only ever set, so threads that race to set it agree.
    private boolean shared;

    /** Marks a value of any type as shared, if it is of a type that can change. */
    public static <T> T share(T value) {
        if (value instanceof CopyOnWrite changeable) {
            changeable.shared = true;
        }
        return value;
    }

    /** The value itself if nothing else refers to it, and otherwise a copy. */
    @SuppressWarnings("unchecked") // A copy has the class of its original.
    static <T> T writable(T value) {
        return value instanceof CopyOnWrite changeable && changeable.shared ? (T) changeable.copy() : value;
    }

    protected final boolean isShared() {
        return shared;
    }

    protected abstract CopyOnWrite copy();
}
