package org.espalier.interchange.parts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jgit.diff.Edit;

/** Finds which parts of a list's later version are which of the earlier one, by the surest signs first. */
public final class Matching {
    /** How many additions a part may hide behind and still be found by a test that takes one pair at a time. */
    private static final int LOOKAHEAD = 100;

    private final List<Part> before;
    private final List<Part> after;
    private final Map<Part, Part> successors = new HashMap<>();
    private final Map<Part, Part> predecessors = new HashMap<>();
    private final Set<Part> steady;

    public Matching(List<Part> before, List<Part> after) {
        this(before, after, (earlier, later) -> false);
    }

    /** Also takes two parts for the same if a test says so. */
    public Matching(List<Part> before, List<Part> after, BiPredicate<Part, Part> equivalent) {
        this.before = before;
        this.after = after;
        pairEqual(Part::identity, part -> part.identity().exclusive());
        pairUnchanged();
        pairEqual(Part::content, Matching::isFree);
        pairEquivalent(equivalent);
        Resemblance.pairs(gaps()).forEach(pair -> pair(pair.earlier(), pair.later()));
        gaps().forEach(this::pairRewritten);
        steady = Set.copyOf(inOrder());
    }

    public Optional<Part> successor(Part earlier) {
        return Optional.ofNullable(successors.get(earlier));
    }

    public Optional<Part> predecessor(Part later) {
        return Optional.ofNullable(predecessors.get(later));
    }

    /** Whether an earlier part is one of the fewest that must be moved to give the later order. */
    public boolean isMoved(Part earlier) {
        return successors.containsKey(earlier) && !steady.contains(earlier);
    }

    /** The parts without a partner that lie between the same two pairs. */
    record Gap(List<Part> earlier, List<Part> later) {}

    /** Whether a part can change its identity and stay the same part. */
    private static boolean isFree(Part part) {
        return part.role() == Role.COMMENT
                || part.role() == Role.MEMBER
                        && part.element().filter(Granularity::isPositional).isEmpty();
    }

    private <K> void pairEqual(Function<Part, K> key, Predicate<Part> eligible) {
        Map<K, Deque<Part>> waiting = new HashMap<>();
        for (Part later : after) {
            if (!predecessors.containsKey(later) && eligible.test(later)) {
                waiting.computeIfAbsent(key.apply(later), unused -> new ArrayDeque<>())
                        .add(later);
            }
        }
        for (Part earlier : before) {
            if (!successors.containsKey(earlier) && eligible.test(earlier)) {
                Optional.ofNullable(waiting.get(key.apply(earlier)))
                        .map(Deque::poll)
                        .ifPresent(later -> pair(earlier, later));
            }
        }
    }

    /** Of several equal parts, this pairs those that have the same neighbours. */
    private void pairUnchanged() {
        List<Edit> edits = new ArrayList<>(Items.edits(contents(before), contents(after)));
        edits.add(new Edit(before.size(), after.size()));
        int index = 0;
        for (Edit edit : edits) {
            for (; index < edit.getBeginA(); index++) {
                pair(before.get(index), after.get(index + edit.getBeginB() - edit.getBeginA()));
            }
            index = edit.getEndA();
        }
    }

    private static List<List<String>> contents(List<Part> parts) {
        return parts.stream().map(Part::content).toList();
    }

    private void pairEquivalent(BiPredicate<Part, Part> equivalent) {
        for (Gap gap : gaps()) {
            Set<Part> waiting = new LinkedHashSet<>(gap.later());
            for (Part earlier : gap.earlier()) {
                Optional<Part> found = waiting.stream()
                        .limit(LOOKAHEAD)
                        .filter(later -> equivalent.test(earlier, later))
                        .findFirst();
                found.ifPresent(waiting::remove);
                found.ifPresent(later -> pair(earlier, later));
            }
        }
    }

    /** A statement that stands where just one of its kind stood is taken for an edit of that, however large. */
    private void pairRewritten(Gap gap) {
        Map<Optional<EClass>, List<Part>> successorsByKind = byKind(gap.later());
        byKind(gap.earlier()).forEach((kind, gone) -> {
            List<Part> come = successorsByKind.getOrDefault(kind, List.of());
            Part earlier = gone.get(0);
            boolean simple = earlier.children().isEmpty() && !earlier.identity().isKeyOf(earlier);
            if (simple && gone.size() == 1 && come.size() == 1 && earlier.isSameKind(come.get(0))) {
                pair(earlier, come.get(0));
            }
        });
    }

    private static Map<Optional<EClass>, List<Part>> byKind(List<Part> parts) {
        return parts.stream()
                .collect(Collectors.groupingBy(part -> part.element().map(EObject::eClass)));
    }

    private List<Gap> gaps() {
        Set<Part> bounds = Set.copyOf(inOrder());
        List<Gap> gaps = Stream.generate(() -> new Gap(new ArrayList<>(), new ArrayList<>()))
                .limit(bounds.size() + 1L)
                .toList();
        int index = 0;
        for (Part earlier : before) {
            if (bounds.contains(earlier)) {
                index++;
            } else if (!successors.containsKey(earlier) && isFree(earlier)) {
                gaps.get(index).earlier().add(earlier);
            }
        }
        index = 0;
        for (Part later : after) {
            if (predecessors.containsKey(later)) {
                index += bounds.contains(predecessors.get(later)) ? 1 : 0;
            } else if (isFree(later)) {
                gaps.get(index).later().add(later);
            }
        }
        return gaps;
    }

    private List<Part> inOrder() {
        return Items.inCommonOrder(
                before,
                after.stream().flatMap(later -> predecessor(later).stream()).toList());
    }

    private void pair(Part earlier, Part later) {
        if (!successors.containsKey(earlier) && !predecessors.containsKey(later)) {
            successors.put(earlier, later);
            predecessors.put(later, earlier);
        }
    }
}
