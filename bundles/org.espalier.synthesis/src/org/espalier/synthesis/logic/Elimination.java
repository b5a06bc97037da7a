package org.espalier.synthesis.logic;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Ranks choices so that making the highest first soon cuts the rest into groups. It takes choices out of the graph of
 * shared constraints one by one, each time linking the neighbours of the one that adds the fewest links (minimum fill).
 * Ties go to the choice with the fewest removals below it, which halves a chain instead of peeling it.
 */
final class Elimination {
    /** A wider constraint is left out of the graph; the solver follows its diagram instead. */
    static final int WIDEST_LINK = 8;

    /** A choice with more neighbours is a hub, and goes last whatever its fill. */
    private static final int HUB = 64;

    private final List<Set<Integer>> neighbours;
    private final int[] heights;
    private final Score[] scores;
    private final TreeSet<Score> queue = new TreeSet<>(Comparator.comparingInt(Score::fill)
            .thenComparingInt(Score::height)
            .thenComparingInt(score -> -score.choice()));

    private record Score(int choice, int fill, int height) {}

    private Elimination(int count, List<int[]> supports) {
        neighbours = Stream.<Set<Integer>>generate(HashSet::new).limit(count).toList();
        heights = new int[count];
        scores = new Score[count];
        supports.stream()
                .filter(support -> support.length <= WIDEST_LINK)
                .forEach(support -> link(Arrays.stream(support).boxed().toList()));
    }

    /** For each choice, its rank. Takes the choices of each constraint. */
    static int[] ranks(int count, List<int[]> supports) {
        return new Elimination(count, supports).run();
    }

    private int[] run() {
        int[] ranks = new int[scores.length];
        IntStream.range(0, ranks.length)
                .filter(choice -> !neighbours.get(choice).isEmpty())
                .forEach(this::score);
        for (int rank = 1; !queue.isEmpty(); rank++) {
            int choice = queue.pollFirst().choice();
            ranks[choice] = rank;
            Set<Integer> around = neighbours.get(choice);
            around.forEach(other -> neighbours.get(other).remove(choice));
            if (around.size() <= HUB) {
                link(around);
            }
            for (int other : around) {
                heights[other] = Math.max(heights[other], heights[choice] + 1);
                queue.remove(scores[other]);
                score(other);
            }
        }
        return ranks;
    }

    private void score(int choice) {
        Set<Integer> around = neighbours.get(choice);
        int missing = around.size() > HUB ? HUB * HUB + around.size() : 0;
        for (int first : around.size() > HUB ? Set.<Integer>of() : around) {
            for (int second : around) {
                missing += first < second && !neighbours.get(first).contains(second) ? 1 : 0;
            }
        }
        // The end of a chain adds no link and its middle one, but neither widens anything.
        scores[choice] = new Score(choice, Math.max(missing, 1), heights[choice]);
        queue.add(scores[choice]);
    }

    private void link(Collection<Integer> choices) {
        for (int choice : choices) {
            neighbours.get(choice).addAll(choices);
            neighbours.get(choice).remove(choice);
        }
    }
}
