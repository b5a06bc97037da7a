package org.espalier.engine.store;

/** How the engine's arrays grow. */
public final class Capacity {
    private static final int LARGEST = Integer.MAX_VALUE / 4;

    private Capacity() {}

    /** A new length that holds what is needed, and leaves room so that growing takes constant time on average. */
    public static int atLeast(int needed, int current) {
        if (needed > LARGEST) {
            throw new OutOfMemoryError("the engine's tables are full");
        }
        return Math.min(LARGEST, Math.max(needed, current + current / 2 + 8));
    }
}
