package org.espalier.synthesis.logic;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A set of designs as a graph of {@link Fork}s without dead ends, so that counting, listing and drawing never search. A
 * design is its codes, by the number of their choice. Immutable.
 */
public final class DesignGraph {
    private final Optional<Branch> root;
    private final BitSet[] possible;

    /** A fork, and the position that is wanted among the ways to pass it. */
    private record Visit(Fork fork, BigInteger position) {}

    DesignGraph(List<Choice> choices, Optional<Branch> root) {
        this.root = root;
        this.possible = choices.stream().map(choice -> new BitSet()).toArray(BitSet[]::new);
        Deque<Fork> pending = new ArrayDeque<>(root.map(Branch::forks).orElse(List.of()));
        Set<Fork> seen = new HashSet<>();
        while (!pending.isEmpty()) {
            Fork fork = pending.pop();
            for (int code : fork.codes()) {
                possible[fork.choice.number()].set(code);
                fork.branches[code].forks().stream().filter(seen::add).forEach(pending::push);
            }
        }
    }

    public BigInteger count() {
        return root.map(Branch::count).orElse(BigInteger.ZERO);
    }

    /** The codes that a choice has in any design. */
    public IntStream possibleCodes(Choice choice) {
        return possible[choice.number()].stream();
    }

    /** For each choice by its number, and each of its codes, how many designs have that code. */
    public List<Map<Integer, BigInteger>> countsByCode() {
        List<Map<Integer, BigInteger>> counts = Stream.<Map<Integer, BigInteger>>generate(HashMap::new)
                .limit(possible.length)
                .toList();
        TreeMap<Fork, BigInteger> passing = new TreeMap<>(Comparator.comparingInt(fork -> fork.serial));
        root.ifPresent(top -> top.forks().forEach(fork -> passing.put(fork, top.count())));
        while (!passing.isEmpty()) {
            Map.Entry<Fork, BigInteger> next = passing.pollLastEntry();
            Fork fork = next.getKey();
            BigInteger waysAround = next.getValue().divide(fork.count());
            for (int code : fork.codes()) {
                BigInteger designs = waysAround.multiply(fork.branches[code].count());
                counts.get(fork.choice.number()).merge(code, designs, BigInteger::add);
                fork.branches[code].forks().forEach(below -> passing.merge(below, designs, BigInteger::add));
            }
        }
        return counts;
    }

    /** The design at a position of the list, counted from 0. Later choices change faster, as on an odometer. */
    public int[] get(BigInteger position) {
        int[] codes = new int[possible.length];
        Deque<Visit> pending = new ArrayDeque<>();
        spread(root.orElseThrow(), position, pending);
        while (!pending.isEmpty()) {
            Visit visit = pending.pop();
            Fork fork = visit.fork();
            int code = fork.codeAt(visit.position());
            codes[fork.choice.number()] = code;
            spread(fork.branches[code], visit.position().subtract(fork.waysBefore()[code]), pending);
        }
        return codes;
    }

    /** All designs, each worked out when it is asked for. */
    public Stream<int[]> list() {
        return Stream.iterate(BigInteger.ZERO, position -> position.compareTo(count()) < 0, BigInteger.ONE::add)
                .map(this::get);
    }

    /** The design that keeps wished codes wherever it still can. The fallback picks among so many codes that are left. */
    public int[] nearest(int[] wishes, IntUnaryOperator fallback) {
        int[] codes = new int[possible.length];
        Deque<Fork> pending = new ArrayDeque<>(root.orElseThrow().forks());
        while (!pending.isEmpty()) {
            Fork fork = pending.remove();
            int code = wishes[fork.choice.number()];
            if (fork.branches[code] == null) {
                int[] left = fork.codes();
                code = left[fallback.applyAsInt(left.length)];
            }
            codes[fork.choice.number()] = code;
            pending.addAll(fork.branches[code].forks());
        }
        return codes;
    }

    /** A condition without the picks that all designs have, or none. */
    Condition simplify(Condition condition) {
        Map<Condition, Condition> simpler = new HashMap<>();
        return root.isEmpty()
                ? Condition.FALSE
                : condition.fold(simpler, part -> {
                    List<Condition> operands =
                            part.operands.stream().map(simpler::get).toList();
                    return switch (part.kind) {
                        case PICK -> {
                            BitSet codes = possible[part.choice.number()];
                            yield codes.get(part.code) && codes.cardinality() > 1
                                    ? part
                                    : Condition.of(codes.get(part.code));
                        }
                        case NOT -> operands.get(0).not();
                        case ALL -> Condition.all(operands);
                        case ANY -> Condition.any(operands);
                    };
                });
    }

    private static void spread(Branch branch, BigInteger position, Deque<Visit> pending) {
        BigInteger left = position;
        for (Fork fork : Lists.reverse(branch.forks())) {
            BigInteger[] parts = left.divideAndRemainder(fork.count());
            pending.push(new Visit(fork, parts[1]));
            left = parts[0];
        }
    }
}
