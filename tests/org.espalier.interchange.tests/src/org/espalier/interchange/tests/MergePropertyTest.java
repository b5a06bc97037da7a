package org.espalier.interchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.interchange.diff.ModelDiff;
import org.espalier.interchange.merge.Merged;
import org.junit.jupiter.api.Test;

/** Merges random edits of random files. A failure names its seed. */
class MergePropertyTest {
    private static final int TRIALS = Integer.getInteger("espalier.trials", 1000);
    private static final Pattern MARK = Pattern.compile("\\d{4,}");

    private Random random;
    private int lastMark;

    @Test
    void noEditIsLost() {
        int clean = 0;
        for (int seed = 0; seed < TRIALS; seed++) {
            Sketch base = begin(seed);
            Sketch ours = edited(base);
            Sketch theirs = edited(base);
            Merging merging = new Merging(base.text(), ours.text(), theirs.text());
            Merged merged = merging.result();
            String trial = describe(seed, merging, merged);
            assertEquals(Merged.Method.BY_STRUCTURE, merged.method(), trial);
            assertSideIsKept(merging, ours, theirs, Texts.resolve(merged.text(), true), trial);
            assertSideIsKept(merging.swapped(), theirs, ours, Texts.resolve(merged.text(), false), trial);
            if (merged.conflictLines().isEmpty()) {
                clean++;
                List<String> marks = marks(merged.text());
                assertEquals(marks.size(), Set.copyOf(marks).size(), "doubled, " + trial);
            }
        }
        // Neither may a merge pass by calling everything a conflict, nor may the trials have none.
        assertTrue(clean > TRIALS / 2 && clean < TRIALS * 9 / 10, clean + " clean merges");
    }

    @Test
    void additionsToTheEndsOfTheSameListsNeverConflict() {
        for (int seed = 0; seed < TRIALS / 4; seed++) {
            Sketch base = begin(seed);
            Sketch ours = base.copy();
            Sketch theirs = base.copy();
            Sketch both = base.copy();
            List<List<Sketch>> trees = Stream.of(ours, theirs, both)
                    .map(one -> one.tree().toList())
                    .toList();
            for (int index = 0; index < trees.get(0).size(); index++) {
                if (takesAnyAddition(trees.get(0).get(index)) && random.nextBoolean()) {
                    for (int side = 0; side < 2; side++) {
                        Sketch added = trees.get(side).get(index).randomMember(3, random, this::nextMark);
                        trees.get(side).get(index).children.add(added);
                        trees.get(2).get(index).children.add(added);
                    }
                }
            }
            Merging merging = new Merging(base.text(), ours.text(), theirs.text());
            Merged merged = merging.result();
            String trial = describe(seed, merging, merged);
            assertEquals(List.of(), merged.conflictLines(), trial);
            assertEquals(sortedLines(both.text()), sortedLines(merged.text()), trial);
        }
    }

    /** The diff is empty exactly if the marks are the same and in the same order. */
    @Test
    void noEditEscapesTheDiff() {
        for (int seed = 0; seed < TRIALS; seed++) {
            Sketch base = begin(seed);
            Sketch later = base.copy();
            editOnce(later);
            assertEquals(
                    marks(base.text()).equals(marks(later.text())),
                    ModelDiff.between(base.text(), later.text()).orElseThrow().isEmpty(),
                    "seed " + seed + "\n" + base.text() + "-----\n" + later.text());
        }
    }

    /** What a side wrote is there, what it removed is gone, and what nobody touched stays. */
    private static void assertSideIsKept(Merging merging, Sketch side, Sketch otherSide, String result, String trial) {
        assertTrue(ModelDiff.canRead(result), trial);
        List<String> found = marks(result);
        Set<String> base = Set.copyOf(marks(merging.base()));
        Set<String> own = Set.copyOf(marks(merging.ours()));
        Set<String> other = Set.copyOf(marks(merging.theirs()));
        for (String mark : own) {
            assertTrue(found.contains(mark) || base.contains(mark) && !other.contains(mark), mark + " lost, " + trial);
        }
        // A part that is both moved and rewritten cannot be told from a new one.
        Set<String> asGoodAsNew = otherSide
                .tree()
                .filter(part -> part.moved && !base.containsAll(marks(part.text("", ""))))
                .flatMap(part -> marks(part.text("", "")).stream())
                .collect(Collectors.toSet());
        for (String mark : base) {
            assertTrue(
                    own.contains(mark) || !found.contains(mark) || asGoodAsNew.contains(mark),
                    mark + " is back, " + trial);
        }
        assertStepsKeepTheirOrder(side, otherSide, found, trial);
    }

    /** Only if the other side has reordered two statements may they come in another order than this side has. */
    private static void assertStepsKeepTheirOrder(Sketch side, Sketch otherSide, List<String> found, String trial) {
        Set<Integer> reordered =
                otherSide.tree().filter(part -> part.moved).map(part -> part.id).collect(Collectors.toSet());
        ToIntFunction<Sketch> place = step -> found.indexOf(String.valueOf(step.name));
        side.tree().filter(block -> block.kind.holdsSteps).forEach(block -> {
            List<Sketch> steps = block.children.stream()
                    .filter(step -> step.kind == Sketch.Kind.STATEMENT && place.applyAsInt(step) >= 0)
                    .toList();
            for (Sketch step : steps) {
                for (Sketch later : steps.subList(steps.indexOf(step) + 1, steps.size())) {
                    // A new statement in the place of a removed one may be that one, edited.
                    long exempt = Stream.of(step, later)
                            .filter(one -> reordered.contains(one.id))
                            .count();
                    assertTrue(
                            place.applyAsInt(step) < place.applyAsInt(later) || exempt >= (block.shrunk ? 1 : 2),
                            step.name + " after " + later.name + ", " + trial);
                }
            }
        });
    }

    /** Statements have an order, the first phase is the initial one, and the first entity is the root. */
    private static boolean takesAnyAddition(Sketch list) {
        return !list.kind.members().isEmpty()
                && !list.kind.holdsSteps
                && Stream.of(Sketch.Kind.PHASE, Sketch.Kind.ENTITY)
                        .filter(list.kind.members()::contains)
                        .allMatch(first -> list.children.stream().anyMatch(child -> child.kind == first));
    }

    private Sketch begin(int seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        lastMark = 1000;
        Sketch file = Sketch.random(Sketch.Kind.FILE, 3, random, this::nextMark);
        file.children.add(Sketch.random(Sketch.Kind.ATOMIC, 0, random, this::nextMark));
        file.children.add(file.randomMember(0, random, this::nextMark));
        return file;
    }

    private int nextMark() {
        return ++lastMark;
    }

    private Sketch edited(Sketch base) {
        Sketch file = base.copy();
        for (int edits = 1 + random.nextInt(5); edits > 0; edits--) {
            editOnce(file);
        }
        return file;
    }

    private void editOnce(Sketch file) {
        List<Sketch> lists =
                file.tree().filter(one -> !one.kind.members().isEmpty()).toList();
        Sketch list = lists.get(random.nextInt(lists.size()));
        List<Sketch> members = list.children;
        if (members.isEmpty() || random.nextInt(4) == 0) {
            members.add(random.nextInt(members.size() + 1), list.randomMember(3, random, this::nextMark));
            return;
        }
        Sketch member = members.get(random.nextInt(members.size()));
        switch (random.nextInt(8)) {
            case 0 -> list.shrunk = members.remove(member);
            case 1 -> member.name = nextMark();
            case 2 -> member.heading = random.nextInt(3) == 0 ? 0 : nextMark();
            case 3 -> member.remark = random.nextInt(3) == 0 ? 0 : nextMark();
            case 4 -> member.loose = true;
            case 5 -> {
                members.remove(member);
                members.add(random.nextInt(members.size() + 1), member);
                members.forEach(sibling -> sibling.moved = true);
            }
            default -> member.value = nextMark();
        }
    }

    private static List<String> marks(String text) {
        return MARK.matcher(text).results().map(MatchResult::group).toList();
    }

    private static List<String> sortedLines(String text) {
        return text.replaceAll("[,;]", "")
                .lines()
                .filter(line -> !line.isBlank())
                .sorted()
                .toList();
    }

    private static String describe(int seed, Merging merging, Merged merged) {
        return "seed %d%n--- base%n%s--- ours%n%s--- theirs%n%s--- merged%n%s"
                .formatted(seed, merging.base(), merging.ours(), merging.theirs(), merged.text());
    }
}
