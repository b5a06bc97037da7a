package org.espalier.engine.store;

import java.util.Arrays;

/**
 * The messages of one step, chained by the port at which they arrived. A value is 64 bits, or a reference for one
 * that is an object. Messages are stamped with numbers that keep rising, so that clearing touches no port.
 */
public final class Mailbox {
    /** The handle that ends a chain. */
    public static final int NONE = 0;

    private static final int LAST_STAMP = 1 << 30;

    /** For each port, the handle of its first message and the stamp of its last. */
    private int[] ends = new int[0];

    private long[] bits = new long[16];
    private Object[] references = new Object[16];
    private int[] next = new int[16];
    private int count;
    private boolean hasReferences;

    /** A message's stamp is this plus its handle. */
    private int base;

    private long earlier;

    public void reservePorts(int capacity) {
        ends = Arrays.copyOf(ends, 2 * capacity);
    }

    /** Tells whether the message is the first at its port. */
    public boolean add(int port, long value, Object reference) {
        int message = ++count;
        if (message == next.length) {
            grow();
        }
        bits[message] = value;
        next[message] = NONE;
        if (reference != null) {
            references[message] = reference;
            hasReferences = true;
        }
        int last = ends[2 * port + 1] - base;
        ends[2 * port + 1] = base + message;
        if (last > 0) {
            next[last] = message;
            return false;
        }
        ends[2 * port] = message;
        return true;
    }

    public int first(int port) {
        return ends[2 * port + 1] > base ? ends[2 * port] : NONE;
    }

    public int next(int message) {
        return next[message];
    }

    public long bits(int message) {
        return bits[message];
    }

    public Object reference(int message) {
        return references[message];
    }

    /** The messages of all steps so far. */
    public long total() {
        return earlier + count;
    }

    public void clear() {
        if (hasReferences) {
            Arrays.fill(references, 0, count + 1, null);
            hasReferences = false;
        }
        earlier += count;
        base += count;
        count = 0;
        if (base > LAST_STAMP) {
            Arrays.fill(ends, 0);
            base = 0;
        }
    }

    private void grow() {
        int capacity = Capacity.atLeast(count + 1, count);
        bits = Arrays.copyOf(bits, capacity);
        references = Arrays.copyOf(references, capacity);
        next = Arrays.copyOf(next, capacity);
    }
}
