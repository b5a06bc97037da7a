package org.espalier.interchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.espalier.interchange.diff.Change;
import org.espalier.interchange.diff.ModelDiff;
import org.espalier.interchange.merge.Merged;
import org.junit.jupiter.api.Test;

/** Files so long that the diff and the merge take their short cuts. */
class LargeFilesTest {
    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    /** The brace is a syntax error, so they are merged line by line. Every third line is like all others of its kind. */
    private static String broken(IntFunction<String> mark) {
        return "{\n" + lines(3000, i -> i % 3 == 0 ? "same" : "line " + i + mark.apply(i));
    }

    @Test
    void editsAllOverAFileAreMerged() {
        IntFunction<String> ours = i -> i % 30 == 1 ? " ours" : i % 30 == 7 ? "\nadded" : "";
        IntFunction<String> theirs = i -> i % 30 == 17 ? " theirs" : "";
        assertEquals(
                new Merged(broken(i -> ours.apply(i) + theirs.apply(i)), List.of(), Merged.Method.BY_LINES),
                new Merging(broken(i -> ""), broken(ours), broken(theirs)).result());
    }

    @Test
    void whatIsTooMuchWorkToCompareIsAConflictThatLosesNothing() {
        Merging merging = new Merging(
                lines(8000, i -> "{" + i % 7),
                lines(8000, i -> "{" + i * i % 11),
                lines(8000, i -> "{" + i % 7) + "end\n");
        Merged merged = merging.result();
        assertEquals(1, merged.conflictLines().size());
        assertEquals(merging.ours(), Texts.resolve(merged.text(), true));
        assertTrue(Texts.resolve(merged.text(), false).endsWith("end\n"));
    }

    @Test
    void aChainOfRenamesIsFollowedForTwentyLinks() {
        String chain = "const A0 = 1\n" + lines(29, i -> "const A" + (i + 1) + " = A" + i);
        assertEquals(
                Map.of(Change.Kind.RENAMED, 20L, Change.Kind.REMOVED, 10L, Change.Kind.ADDED, 10L),
                ModelDiff.between(chain, chain.replace('A', 'B')).orElseThrow().stream()
                        .collect(Collectors.groupingBy(Change::kind, Collectors.counting())));
    }
}
