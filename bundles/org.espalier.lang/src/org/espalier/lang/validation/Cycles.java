package org.espalier.lang.validation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Finds the cycles of a graph by Tarjan's algorithm for strongly connected components. However many nodes are asked
 * about, each is visited once.
 *
 * @param <T> the type of the nodes
 */
final class Cycles<T> {
    private final Function<T, Stream<? extends T>> successors;
    private final Map<T, Integer> ranks = new HashMap<>();
    private final Deque<T> open = new ArrayDeque<>();

    /** For each finished node, the first of those that it leads to and back from. */
    private final Map<T, T> heads = new HashMap<>();

    Cycles(Function<T, Stream<? extends T>> successors) {
        this.successors = successors;
    }

    boolean passThrough(T node) {
        return successors.apply(node).anyMatch(next -> leadBack(next, node));
    }

    /** Whether there is a way back to a node from one of its successors. */
    boolean leadBack(T successor, T node) {
        if (!heads.containsKey(node)) {
            visit(node);
        }
        return heads.get(node).equals(heads.get(successor));
    }

    /** Gives the least rank of an open node that can be reached. */
    private int visit(T node) {
        int rank = ranks.size();
        int least = rank;
        ranks.put(node, rank);
        open.push(node);
        for (T next : successors.apply(node).toList()) {
            if (!heads.containsKey(next)) {
                least = Math.min(least, ranks.containsKey(next) ? ranks.get(next) : visit(next));
            }
        }
        while (least == rank && !heads.containsKey(node)) {
            heads.put(open.pop(), node);
        }
        return least;
    }
}
