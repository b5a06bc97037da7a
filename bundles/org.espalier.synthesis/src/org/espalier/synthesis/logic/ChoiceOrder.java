package org.espalier.synthesis.logic;

import com.google.common.collect.Iterables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Orders choices so that their decision diagram stays narrow. Across any cut of the order, the diagram must remember
 * the choices above it that share a constraint with one below. The order of the tree is kept if that is few enough.
 * Otherwise each connected group is laid out greedily, from several seeded starts, and the narrowest layout wins.
 */
final class ChoiceOrder {
    /** A wider constraint is a sum or a count, whose diagram remembers a total rather than each choice. */
    private static final int WIDEST_LINK = 8;

    private static final double NARROW = 1024;
    private static final int MOST_ATTEMPTS = 300;
    private static final long EFFORT = 3_000_000;
    private static final int MOST_CANDIDATES = 200;

    private final List<Choice> choices;
    private final int[][] neighbours;
    private final double[] weights;

    /** For each choice, its neighbours that are not placed yet. */
    private final int[] waiting;

    private final boolean[] placed;
    private final SplittableRandom random = new SplittableRandom(0);

    private ChoiceOrder(List<Choice> choices, List<Condition> constraints) {
        this.choices = choices;
        List<Set<Integer>> links =
                choices.stream().<Set<Integer>>map(choice -> new TreeSet<>()).toList();
        for (Condition constraint : constraints) {
            Set<Choice> linked = constraint.choices();
            for (Choice choice : linked.size() <= WIDEST_LINK ? linked : Set.<Choice>of()) {
                linked.stream()
                        .filter(other -> other != choice)
                        .forEach(other -> links.get(choice.number()).add(other.number()));
            }
        }
        neighbours = links.stream()
                .map(set -> set.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        // A constraint rarely tells apart more than "this option", "another" and "either".
        weights = IntStream.range(0, choices.size())
                .mapToDouble(i -> Math.log(Math.max(1, Math.min(choices.get(i).codeCount(), neighbours[i].length + 1))))
                .toArray();
        waiting = new int[choices.size()];
        placed = new boolean[choices.size()];
    }

    static List<Choice> of(List<Choice> choices, List<Condition> constraints) {
        return new ChoiceOrder(choices, constraints).best();
    }

    private List<Choice> best() {
        if (size(IntStream.range(0, choices.size()).boxed().toList()) <= NARROW * choices.size()) {
            return choices;
        }
        List<Choice> order = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int first = 0; first < choices.size(); first = seen.nextClearBit(first)) {
            layOut(groupOf(first, seen)).forEach(number -> order.add(choices.get(number)));
        }
        return order;
    }

    private List<Integer> groupOf(int first, BitSet seen) {
        List<Integer> group = new ArrayList<>(List.of(first));
        seen.set(first);
        for (int i = 0; i < group.size(); i++) {
            for (int other : neighbours[group.get(i)]) {
                if (!seen.get(other)) {
                    seen.set(other);
                    group.add(other);
                }
            }
        }
        Collections.sort(group);
        return group;
    }

    private List<Integer> layOut(List<Integer> group) {
        List<Integer> best = group;
        double smallest = size(group);
        long attempts = Math.min(MOST_ATTEMPTS, 1 + EFFORT / group.size() / Math.min(group.size(), MOST_CANDIDATES));
        for (long attempt = 0; attempt < attempts && smallest > group.size() * Math.sqrt(NARROW); attempt++) {
            List<Integer> layout = greedy(group, group.get(attempt == 0 ? 0 : random.nextInt(group.size())));
            double size = size(layout);
            if (size < smallest) {
                best = layout;
                smallest = size;
            }
        }
        return best;
    }

    private List<Integer> greedy(List<Integer> group, int start) {
        reset(group);
        List<Integer> layout = new ArrayList<>();
        Deque<Integer> candidates = new ArrayDeque<>(List.of(start));
        Set<Integer> offered = new HashSet<>(candidates);
        while (!candidates.isEmpty()) {
            int next = start;
            double least = Double.POSITIVE_INFINITY;
            for (int candidate : Iterables.limit(candidates, MOST_CANDIDATES)) {
                double score = widening(candidate) - progress(candidate) + random.nextDouble() * 0.2;
                if (score < least) {
                    next = candidate;
                    least = score;
                }
            }
            candidates.remove(next);
            place(next);
            layout.add(next);
            Arrays.stream(neighbours[next]).filter(offered::add).forEach(candidates::push);
        }
        return layout;
    }

    /** An estimate of the diagram's nodes for a layout. */
    private double size(List<Integer> layout) {
        reset(layout);
        double width = 0;
        double nodes = 0;
        for (int choice : layout) {
            width += widening(choice);
            nodes += Math.exp(width);
            place(choice);
        }
        return nodes;
    }

    /** The change in the logarithm of the width that placing a choice makes. */
    private double widening(int choice) {
        double change = waiting[choice] > 0 ? weights[choice] : 0;
        for (int other : neighbours[choice]) {
            change -= placed[other] && waiting[other] == 1 ? weights[other] : 0;
        }
        return change;
    }

    /** Favours a choice that brings others nearer to being forgotten, and opens little itself. */
    private double progress(int choice) {
        double nearer = -0.1 * waiting[choice];
        for (int other : neighbours[choice]) {
            nearer += placed[other] ? 0.5 / waiting[other] : 0;
        }
        return nearer;
    }

    private void place(int choice) {
        placed[choice] = true;
        for (int other : neighbours[choice]) {
            waiting[other]--;
        }
    }

    private void reset(List<Integer> group) {
        for (int choice : group) {
            placed[choice] = false;
            waiting[choice] = neighbours[choice].length;
        }
    }
}
