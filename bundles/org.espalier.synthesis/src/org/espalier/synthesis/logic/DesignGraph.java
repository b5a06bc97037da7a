package org.espalier.synthesis.logic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A set of designs as the paths through layers of nodes, one layer for each choice and one edge for each code. Every
 * path is a design, so counting, listing and drawing never meet a dead end. A design is its codes, by the number of
 * their choice. Immutable.
 */
public final class DesignGraph {
    private static final int NO_EDGE = -1;
    private static final long MOST_EDGES = 4L * BoundedKernel.MOST_NODES;

    private final List<Choice> order;

    /** For each layer, the node of the next that each node and code lead to, at {@code node * codes + code}. */
    private final int[][] edges;

    private final BitSet[] possible;
    private final BigInteger count;

    /** The number of paths from each node on. Only numbering designs needs them all, and they can be large. */
    private final Supplier<BigInteger[][]> counts = com.google.common.base.Suppliers.memoize(() -> countPaths(true));

    /** Walks another diagram, in which 0 is the empty set. */
    interface Walk {
        int follow(int node, Choice choice, int code);
    }

    DesignGraph(List<Choice> order, int root, Walk walk) {
        this.order = order;
        edges = new int[order.size()][];
        possible = new BitSet[order.size()];
        Collection<Integer> layer = root == 0 ? List.of() : List.of(root);
        long total = 0;
        for (int depth = 0; depth < order.size(); depth++) {
            total += (long) layer.size() * order.get(depth).codeCount();
            if (total > MOST_EDGES) {
                throw new TooEntangledException();
            }
            layer = link(depth, layer, walk);
        }
        count = root == 0 ? BigInteger.ZERO : countPaths(false)[0][0];
    }

    public BigInteger count() {
        return count;
    }

    /** The codes that a choice has in any design. */
    public IntStream possibleCodes(Choice choice) {
        return possible[choice.number()].stream();
    }

    /** The design at a position of the list, counted from 0. */
    public int[] get(BigInteger position) {
        BigInteger[][] paths = counts.get();
        int[] codes = new int[order.size()];
        BigInteger left = position;
        for (int depth = 0, node = 0; depth < order.size(); depth++) {
            int code = nextCode(depth, node, 0);
            while (left.compareTo(paths[depth + 1][child(depth, node, code)]) >= 0) {
                left = left.subtract(paths[depth + 1][child(depth, node, code)]);
                code = nextCode(depth, node, code + 1);
            }
            codes[order.get(depth).number()] = code;
            node = child(depth, node, code);
        }
        return codes;
    }

    /** All designs, each worked out when it is asked for. */
    public Stream<int[]> list() {
        return count.signum() == 0
                ? Stream.empty()
                : Stream.iterate(nearest(new int[order.size()], bound -> 0), Objects::nonNull, this::successor);
    }

    /** The design that keeps wished codes as long as it can. The fallback picks among so many codes that are left. */
    public int[] nearest(int[] wishes, java.util.function.IntUnaryOperator fallback) {
        int[] codes = new int[order.size()];
        for (int depth = 0, node = 0; depth < order.size(); depth++) {
            Choice choice = order.get(depth);
            int code = wishes[choice.number()];
            if (child(depth, node, code) == NO_EDGE) {
                int[] left = codesAt(depth, node);
                code = left[fallback.applyAsInt(left.length)];
            }
            codes[choice.number()] = code;
            node = child(depth, node, code);
        }
        return codes;
    }

    private int[] codesAt(int depth, int node) {
        return IntStream.range(0, order.get(depth).codeCount())
                .filter(code -> child(depth, node, code) != NO_EDGE)
                .toArray();
    }

    /** Counts on like an odometer; null after the last design. */
    private int[] successor(int[] design) {
        int[] nodes = new int[order.size() + 1];
        for (int depth = 0; depth < order.size(); depth++) {
            nodes[depth + 1] =
                    child(depth, nodes[depth], design[order.get(depth).number()]);
        }
        int[] next = design.clone();
        for (int turning = order.size() - 1; turning >= 0; turning--) {
            int code =
                    nextCode(turning, nodes[turning], design[order.get(turning).number()] + 1);
            if (code != NO_EDGE) {
                for (int depth = turning, node = nodes[turning]; depth < order.size(); depth++) {
                    next[order.get(depth).number()] = depth == turning ? code : nextCode(depth, node, 0);
                    node = child(depth, node, next[order.get(depth).number()]);
                }
                return next;
            }
        }
        return null;
    }

    private int nextCode(int depth, int node, int from) {
        for (int code = from; code < order.get(depth).codeCount(); code++) {
            if (child(depth, node, code) != NO_EDGE) {
                return code;
            }
        }
        return NO_EDGE;
    }

    private int child(int depth, int node, int code) {
        return edges[depth][node * order.get(depth).codeCount() + code];
    }

    /** Makes one layer's edges, and gives the other diagram's nodes for the next layer. */
    private Collection<Integer> link(int depth, Collection<Integer> layer, Walk walk) {
        Choice choice = order.get(depth);
        Map<Integer, Integer> next = new LinkedHashMap<>();
        edges[depth] = new int[layer.size() * choice.codeCount()];
        possible[choice.number()] = new BitSet();
        int edge = 0;
        for (int node : layer) {
            for (int code = 0; code < choice.codeCount(); code++) {
                int target = walk.follow(node, choice, code);
                edges[depth][edge++] = target == 0 ? NO_EDGE : next.computeIfAbsent(target, unused -> next.size());
                if (target != 0) {
                    possible[choice.number()].set(code);
                }
            }
        }
        return next.keySet();
    }

    private BigInteger[][] countPaths(boolean keepAll) {
        BigInteger[][] paths = new BigInteger[order.size() + 1][];
        paths[order.size()] = new BigInteger[] {BigInteger.ONE};
        for (int depth = order.size() - 1; depth >= 0; depth--) {
            int codes = order.get(depth).codeCount();
            paths[depth] = new BigInteger[edges[depth].length / codes];
            Arrays.fill(paths[depth], BigInteger.ZERO);
            for (int edge = 0; edge < edges[depth].length; edge++) {
                if (edges[depth][edge] != NO_EDGE) {
                    paths[depth][edge / codes] = paths[depth][edge / codes].add(paths[depth + 1][edges[depth][edge]]);
                }
            }
            paths[depth + 1] = keepAll ? paths[depth + 1] : null;
        }
        return paths;
    }
}
