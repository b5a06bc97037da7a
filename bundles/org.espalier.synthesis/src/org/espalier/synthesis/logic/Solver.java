package org.espalier.synthesis.logic;

import com.google.common.base.Throwables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Works out the designs that meet some constraints, as a model counter does (Darwiche, 2004). It splits the constraints
 * into groups that share no choice, tries each code of one choice of a group, and goes on with what is left. A group
 * that comes up again is not solved again. Not safe for concurrent use.
 */
public final class Solver {
    /** The constraints that may be looked at, over all groups. It bounds both time and memory. */
    private static final long MOST_STEPS = 30_000_000;

    private static final int STEPS_A_BRANCH = 6;

    /** So few choices are taken in the order of the tree, which is the order that a reader expects of a list. */
    private static final int SMALL_GROUP = 6;

    /** The work recurses once for each choice, and the diagrams once for each bit. */
    private static final int SHALLOW_CHOICES = 200;

    private static final long STACK_BYTES_A_CHOICE = 8192;

    private final List<Choice> choices;
    private final Diagrams diagrams;
    private final Groups groups;
    private final Map<Group, Optional<Fork>> solved = new HashMap<>();
    private final int[] constraints;
    private final int[] ranks;
    private final DesignGraph designs;
    private long steps;
    private int forks;

    /** Throws a {@link TooEntangledException} if that takes too much. */
    public Solver(List<Choice> choices, List<Condition> conditions) {
        this.choices = choices;
        diagrams = new Diagrams(choices);
        groups = new Groups(diagrams, choices.size());
        constraints = withStack(() -> diagramsOf(Condition.all(conditions)));
        ranks = withStack(() -> Elimination.ranks(
                choices.size(),
                Arrays.stream(constraints).mapToObj(diagrams::support).toList()));
        designs = new DesignGraph(choices, withStack(() -> solveAll(constraints)));
    }

    public DesignGraph designs() {
        return designs;
    }

    /** Whether any design meets a further condition. */
    public boolean allows(Condition condition) {
        Condition left = designs.simplify(condition);
        if (left.kind == Condition.Kind.ANY) {
            return left.operands.stream().anyMatch(this::allows);
        }
        steps = 0;
        return left.kind == Condition.Kind.PICK
                || withStack(() ->
                                solveAll(IntStream.concat(Arrays.stream(constraints), Arrays.stream(diagramsOf(left)))
                                        .toArray()))
                        .isPresent();
    }

    private int[] diagramsOf(Condition condition) {
        return condition.conjuncts().stream().mapToInt(diagrams::of).toArray();
    }

    private Optional<Branch> solveAll(int[] nodes) {
        return solve(nodes, IntStream.range(0, choices.size()).toArray());
    }

    /** Takes the choices that are still to be made. Empty if there is no way to make them. */
    private Optional<Branch> solve(int[] nodes, int[] open) {
        spend(nodes.length + open.length);
        for (int node : nodes) {
            if (node == Diagrams.FALSE) {
                return Optional.empty();
            }
        }
        List<Fork> independent = new ArrayList<>();
        for (Group group : groups.split(nodes, open)) {
            Optional<Fork> fork = solve(group);
            if (fork.isEmpty()) {
                return Optional.empty();
            }
            independent.add(fork.get());
        }
        return Optional.of(Branch.of(independent));
    }

    private Optional<Fork> solve(Group group) {
        Optional<Fork> fork = solved.get(group);
        if (fork == null) {
            fork = isTotal(group) ? merge(group) : branch(group);
            solved.put(group, fork);
        }
        return fork;
    }

    /** Whether a group has only sums or counts over many choices, besides limits on single ones. */
    private boolean isTotal(Group group) {
        return group.nodes().length > 1
                && hasWide(group)
                && Arrays.stream(group.nodes())
                        .map(node -> diagrams.support(node).length)
                        .allMatch(width -> width == 1 || width > Elimination.WIDEST_LINK);
    }

    /** As one diagram, a group takes a single step for each node. */
    private Optional<Fork> merge(Group group) {
        int all = diagrams.and(group.nodes());
        return all == Diagrams.FALSE ? Optional.empty() : branch(new Group(group.choices(), new int[] {all}));
    }

    private Optional<Fork> branch(Group group) {
        Choice choice = choices.get(pick(group));
        Branch[] branches = new Branch[choice.codeCount()];
        Map<Group, Optional<Branch>> alike = new HashMap<>();
        for (int code = 0; code < branches.length; code++) {
            int[] left = group.nodes().clone();
            for (int i = 0; i < left.length; i++) {
                if (Arrays.binarySearch(diagrams.support(left[i]), choice.number()) >= 0) {
                    left[i] = diagrams.restrict(left[i], choice, code);
                }
            }
            branches[code] = alike.computeIfAbsent(new Group(group.choices(), left), rest -> solveWithout(choice, rest))
                    .orElse(null);
        }
        return Optional.of(new Fork(forks++, choice, branches))
                .filter(fork -> fork.count().signum() > 0);
    }

    private Optional<Branch> solveWithout(Choice made, Group group) {
        int[] support = group.nodes().length == 1 ? diagrams.support(group.nodes()[0]) : new int[0];
        if (support.length > 0 && support.length == group.choices().length - 1) {
            spend(STEPS_A_BRANCH);
            return solve(new Group(support, group.nodes())).map(fork -> Branch.of(List.of(fork)));
        }
        return solve(
                group.nodes(),
                Arrays.stream(group.choices())
                        .filter(choice -> choice != made.number())
                        .toArray());
    }

    private void spend(int work) {
        steps += work;
        if (steps > MOST_STEPS) {
            throw new TooEntangledException();
        }
    }

    private boolean hasWide(Group group) {
        return Arrays.stream(group.nodes()).anyMatch(node -> diagrams.support(node).length > Elimination.WIDEST_LINK);
    }

    /** A sum or a count over many choices is only small when they are taken in the order of its diagram. */
    private int pick(Group group) {
        int best = group.choices()[0];
        if (group.choices().length <= SMALL_GROUP || hasWide(group)) {
            return best;
        }
        for (int choice : group.choices()) {
            best = ranks[choice] > ranks[best] ? choice : best;
        }
        return best;
    }

    private <T> T withStack(Supplier<T> work) {
        if (choices.size() <= SHALLOW_CHOICES) {
            return work.get();
        }
        long bytes = STACK_BYTES_A_CHOICE * choices.size();
        try {
            return CompletableFuture.supplyAsync(work, task -> new Thread(null, task, "Espalier solver", bytes).start())
                    .join();
        } catch (CompletionException e) {
            Throwables.throwIfUnchecked(e.getCause());
            throw e;
        }
    }
}
