package org.espalier.engine.store;

import java.util.Arrays;

/**
 * The messages of one step, in a box for each input of an atomic model. A value is 64 bits, or a reference for one
 * that is an object. Most bags hold one message, so the first lies beside the count. A count is stored on top of a
 * base that rises with each step, so emptying all boxes touches none of them.
 */
public final class Mailbox {
    private static final long STEP = 1L << 31;
    private static final long LAST_BASE = 1L << 62;
    private static final long[] NO_BITS = {};

    /** For each box, its count plus the base, and its first message's bits. */
    private long[] heads = new long[0];

    private long[][] laterBits = new long[0][];

    /** Made when the first object is delivered, as many models send none. */
    private Object[][] references;

    private long base;
    private long total;

    /** Makes room for the boxes below a limit. */
    public void reserve(int limit) {
        int before = laterBits.length;
        if (limit > before) {
            int capacity = Capacity.atLeast(limit, before);
            heads = Arrays.copyOf(heads, 2 * capacity);
            laterBits = Arrays.copyOf(laterBits, capacity);
            Arrays.fill(laterBits, before, capacity, NO_BITS);
            references = references == null ? null : Arrays.copyOf(references, capacity);
        }
    }

    /** Tells whether the message is the first in its box. */
    public boolean add(int box, long bits, Object reference) {
        total++;
        long count = heads[2 * box] - base;
        if (count <= 0) {
            heads[2 * box] = base + 1;
            heads[2 * box + 1] = bits;
            if (reference != null) {
                keep(box, 0, reference);
            }
            return true;
        }
        heads[2 * box]++;
        if (reference != null) {
            keep(box, (int) count, reference);
        } else {
            long[] later = laterBits[box];
            if (count > later.length) {
                later = grow(box, (int) count);
            }
            later[(int) count - 1] = bits;
        }
        return false;
    }

    public int count(int box) {
        return (int) Math.max(0, heads[2 * box] - base);
    }

    /** The bits of a message that is not an object. */
    public long bits(int box, int index) {
        return index == 0 ? heads[2 * box + 1] : laterBits[box][index - 1];
    }

    /** A message that is an object. */
    public Object reference(int box, int index) {
        return references[box][index];
    }

    /** The messages of all steps so far. */
    public long total() {
        return total;
    }

    public void clear() {
        base += STEP;
        if (base > LAST_BASE) {
            Arrays.fill(heads, 0);
            base = 0;
        }
    }

    private long[] grow(int box, int needed) {
        laterBits[box] = Arrays.copyOf(laterBits[box], Capacity.atLeast(needed, laterBits[box].length));
        return laterBits[box];
    }

    private void keep(int box, int index, Object reference) {
        if (references == null) {
            references = new Object[laterBits.length][];
        }
        Object[] kept = references[box];
        if (kept == null || index >= kept.length) {
            kept = kept == null ? new Object[index + 1] : Arrays.copyOf(kept, Capacity.atLeast(index + 1, kept.length));
            references[box] = kept;
        }
        kept[index] = reference;
    }
}
