package org.espalier.engine.store;

import java.util.Arrays;

/**
 * The messages of one step, in a box for each input of an atomic model. A value is 64 bits, or a reference for one
 * that is an object. Each box has a stretch of one pool, and moves to a longer one when it is full. Its count is
 * stored on top of a base that rises with each step, so emptying all boxes touches none of them.
 */
public final class Mailbox {
    private static final long STEP = 1L << 31;
    private static final long LAST_BASE = 1L << 62;

    private final Activity activity;

    /** For each box its count plus the base, and then the start and the end of its stretch, as a {@link Pair}. */
    private long[] boxes = new long[0];

    private int boxLimit;
    private long[] pool = new long[0];

    /** Grows when objects are delivered, as many models send none. */
    private Object[] references = new Object[0];

    private int poolEnd;
    private long base;
    private long total;

    public Mailbox(Activity activity) {
        this.activity = activity;
    }

    /** Makes the boxes below a limit, with room for one message each. */
    public void reserve(int limit) {
        if (2 * limit > boxes.length) {
            boxes = Arrays.copyOf(boxes, 2 * Capacity.atLeast(limit, boxes.length / 2));
        }
        for (int start = takeStretch(limit - boxLimit); boxLimit < limit; start++) {
            boxes[2 * boxLimit++ + 1] = Pair.of(start, start + 1);
        }
    }

    /** Delivers to one box of an atomic model. */
    public void add(int box, int receiver, long bits, Object reference) {
        int slot = claim(box, receiver);
        pool[slot] = bits;
        total++;
        if (reference != null) {
            if (slot >= references.length) {
                references = Arrays.copyOf(references, pool.length);
            }
            references[slot] = reference;
        }
    }

    /**
     * Delivers a value that is not an object to a run of stops, each a {@link Pair} of a box and its atomic model. It
     * ends at the first stop that needs more than that, and gives its position. The loop never grows a table, which lets the
     * JIT compiler keep the tables in registers.
     */
    public int addWhileEasy(long[] stops, int from, int to, long bits) {
        long[] heads = boxes;
        long[] values = pool;
        long empty = base;
        int stop = from;
        for (; stop < to && Pair.second(stops[stop]) >= 0; stop++) {
            int box = 2 * Pair.first(stops[stop]);
            long stretch = heads[box + 1];
            long count = heads[box] - empty;
            if (count <= 0) {
                count = 0;
                activity.markInput(Pair.second(stops[stop]));
            }
            int slot = Pair.first(stretch) + (int) count;
            if (slot == Pair.second(stretch)) {
                break;
            }
            heads[box] = empty + count + 1;
            values[slot] = bits;
        }
        total += stop - from;
        return stop;
    }

    public boolean has(int box) {
        return box < boxLimit;
    }

    public int count(int box) {
        return (int) Math.max(0, boxes[2 * box] - base);
    }

    /** The bits of a message that is not an object. */
    public long bits(int box, int index) {
        return pool[Pair.first(boxes[2 * box + 1]) + index];
    }

    /** A message that is an object. */
    public Object reference(int box, int index) {
        return references[Pair.first(boxes[2 * box + 1]) + index];
    }

    /** The messages of all steps so far. */
    public long total() {
        return total;
    }

    public void clear() {
        base += STEP;
        if (base > LAST_BASE) {
            for (int box = 0; box < boxLimit; box++) {
                boxes[2 * box] = 0;
            }
            base = 0;
        }
    }

    /** Gives the slot in the pool for a further message. */
    private int claim(int box, int receiver) {
        long stretch = boxes[2 * box + 1];
        long count = boxes[2 * box] - base;
        if (count <= 0) {
            boxes[2 * box] = base + 1;
            activity.markInput(receiver);
            return Pair.first(stretch);
        }
        boxes[2 * box]++;
        int slot = Pair.first(stretch) + (int) count;
        return slot < Pair.second(stretch) ? slot : move(box, (int) count);
    }

    private int move(int box, int count) {
        int from = Pair.first(boxes[2 * box + 1]);
        int to = takeStretch(2 * count);
        boxes[2 * box + 1] = Pair.of(to, to + 2 * count);
        System.arraycopy(pool, from, pool, to, count);
        if (from < references.length) {
            references = references.length < pool.length ? Arrays.copyOf(references, pool.length) : references;
            System.arraycopy(references, from, references, to, count);
            Arrays.fill(references, from, from + count, null);
        }
        return to + count;
    }

    private int takeStretch(int length) {
        if (poolEnd + length > pool.length) {
            pool = Arrays.copyOf(pool, Capacity.atLeast(poolEnd + length, pool.length));
        }
        poolEnd += length;
        return poolEnd - length;
    }
}
