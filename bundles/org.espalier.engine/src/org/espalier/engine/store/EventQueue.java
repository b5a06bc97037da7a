package org.espalier.engine.store;

import java.util.Arrays;

/** At most one time for each number, earliest first: a 4-ary heap that knows where each number is. */
public final class EventQueue {
    private static final int ARITY = 4;
    private static final int ABSENT = -1;

    private long[] times = new long[8];
    private int[] ids = new int[8];
    private int[] positions = new int[0];
    private int size;

    /** Makes room for the numbers below a limit. */
    public void reserve(int limit) {
        int before = positions.length;
        if (limit > before) {
            positions = Arrays.copyOf(positions, Capacity.atLeast(limit, before));
            Arrays.fill(positions, before, positions.length, ABSENT);
        }
    }

    /** The earliest time, or {@link Long#MAX_VALUE} if the queue is empty. */
    public long firstTime() {
        return size == 0 ? Long.MAX_VALUE : times[0];
    }

    public int size() {
        return size;
    }

    /** The number at a position of the heap. Those at the first positions have some of the earliest times. */
    public int idAt(int position) {
        return ids[position];
    }

    public void add(int id, long time) {
        if (size == ids.length) {
            ids = Arrays.copyOf(ids, Math.min(positions.length, Capacity.atLeast(size + 1, size)));
            times = Arrays.copyOf(times, ids.length);
        }
        siftUp(size++, id, time);
    }

    /** Removes one of the numbers with the earliest time. */
    public int removeFirst() {
        int first = ids[0];
        positions[first] = ABSENT;
        if (--size > 0) {
            siftDown(0, ids[size], times[size]);
        }
        return first;
    }

    /** Tells whether the number was there. */
    public boolean remove(int id) {
        int hole = positions[id];
        if (hole == ABSENT) {
            return false;
        }
        positions[id] = ABSENT;
        if (hole < --size) {
            if (times[size] < times[hole]) {
                siftUp(hole, ids[size], times[size]);
            } else {
                siftDown(hole, ids[size], times[size]);
            }
        }
        return true;
    }

    private void siftUp(int start, int id, long time) {
        int hole = start;
        while (hole > 0 && times[(hole - 1) / ARITY] > time) {
            int parent = (hole - 1) / ARITY;
            place(hole, ids[parent], times[parent]);
            hole = parent;
        }
        place(hole, id, time);
    }

    private void siftDown(int start, int id, long time) {
        int hole = start;
        for (int first = hole * ARITY + 1; first < size; first = hole * ARITY + 1) {
            int earliest = first;
            long earliestTime = times[first];
            for (int child = first + 1, end = Math.min(first + ARITY, size); child < end; child++) {
                if (times[child] < earliestTime) {
                    earliest = child;
                    earliestTime = times[child];
                }
            }
            if (earliestTime >= time) {
                break;
            }
            place(hole, ids[earliest], earliestTime);
            hole = earliest;
        }
        place(hole, id, time);
    }

    private void place(int position, int id, long time) {
        ids[position] = id;
        times[position] = time;
        positions[id] = position;
    }
}
