package org.espalier.engine.store;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The couplings between ports, as numbered edges. Each is on a doubly linked list at its source and one at its
 * target, in the order of addition, so that adding and removing take constant time. An edge may lack a target.
 */
public final class CouplingGraph {
    public static final int NONE = -1;

    private final Incidence out = new Incidence();
    private final Incidence in = new Incidence();
    private final IdList freeEdges = new IdList();
    private int edgeLimit;

    /** One end of every edge. The previous of a list's first edge is its last. */
    private static final class Incidence {
        private int[] first = new int[0];
        private int[] port = new int[0];
        private int[] next = new int[0];
        private int[] previous = new int[0];

        void reservePorts(int capacity) {
            int before = first.length;
            first = Arrays.copyOf(first, capacity);
            Arrays.fill(first, before, capacity, NONE);
        }

        void append(int edge, int at) {
            if (edge == port.length) {
                port = Arrays.copyOf(port, Capacity.atLeast(edge + 1, edge));
                next = Arrays.copyOf(next, port.length);
                previous = Arrays.copyOf(previous, port.length);
            }
            port[edge] = at;
            next[edge] = NONE;
            if (at == NONE) {
                return;
            }
            if (first[at] == NONE) {
                first[at] = edge;
            } else {
                previous[edge] = previous[first[at]];
                next[previous[edge]] = edge;
            }
            previous[first[at]] = edge;
        }

        void unlink(int edge) {
            int at = port[edge];
            if (at == NONE) {
                return;
            }
            previous[next[edge] == NONE ? first[at] : next[edge]] = previous[edge];
            if (first[at] == edge) {
                first[at] = next[edge];
            } else {
                next[previous[edge]] = next[edge];
            }
        }
    }

    public void reservePorts(int capacity) {
        out.reservePorts(capacity);
        in.reservePorts(capacity);
    }

    public int add(int source, int target) {
        int edge = freeEdges.isEmpty() ? edgeLimit++ : freeEdges.removeLast();
        out.append(edge, source);
        in.append(edge, target);
        return edge;
    }

    public void remove(int edge) {
        out.unlink(edge);
        in.unlink(edge);
        freeEdges.add(edge);
    }

    /** An edge between two ports that passes a test. Walks both lists at once, so the shorter one sets the cost. */
    public int find(int source, int target, IntPredicate wanted) {
        int leaving = firstOut(source);
        int arriving = firstIn(target);
        for (; leaving != NONE && arriving != NONE; leaving = nextOut(leaving), arriving = nextIn(arriving)) {
            if (target(leaving) == target && wanted.test(leaving)) {
                return leaving;
            }
            if (source(arriving) == source && wanted.test(arriving)) {
                return arriving;
            }
        }
        return NONE;
    }

    public int source(int edge) {
        return out.port[edge];
    }

    public int target(int edge) {
        return in.port[edge];
    }

    public int firstOut(int port) {
        return out.first[port];
    }

    public int nextOut(int edge) {
        return out.next[edge];
    }

    public int firstIn(int port) {
        return in.first[port];
    }

    public int nextIn(int edge) {
        return in.next[edge];
    }

    public boolean hasSeveralIn(int port) {
        return firstIn(port) != NONE && nextIn(firstIn(port)) != NONE;
    }
}
