package org.espalier.engine.store;

/** Two ints in a long, so that one array access gives both. */
public final class Pair {
    private Pair() {}

    public static long of(int first, int second) {
        return (long) second << Integer.SIZE | Integer.toUnsignedLong(first);
    }

    public static int first(long pair) {
        return (int) pair;
    }

    public static int second(long pair) {
        return (int) (pair >> Integer.SIZE);
    }
}
