package org.espalier.interchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.stream.Collectors;
import org.espalier.interchange.diff.Change;
import org.espalier.interchange.diff.ModelDiff;
import org.junit.jupiter.api.Test;

class DiffTest {
    private static final String BACK = "  component back: Server\n";

    static void assertDiff(String before, String after, String expected) {
        assertEquals(
                expected,
                ModelDiff.between(before, after).orElseThrow().stream()
                        .flatMap(Change::lines)
                        .map(line -> line + "\n")
                        .collect(Collectors.joining()));
    }

    @Test
    void componentAddedCouplingMovedParameterChanged() {
        assertDiff(
                Texts.SHOP,
                Texts.shop(
                        "stages: int = 2",
                        "stages: int = 3",
                        "speed = 2",
                        "speed = 4",
                        BACK,
                        BACK + "  component check: Delay<Job>(1)\n",
                        "back.out -> done",
                        "back.out -> check.in\n  connect check.out -> done"),
                """
                  coupled model Shop
                  ~ parameter changed: stages, default from 2 to 3
                    component front
                    ~ parameter changed: speed, from 2 to 4
                  + component added: check: Delay<Job>(1)
                  ~ coupling moved: from back.out -> done to back.out -> check.in
                  + coupling added: check.out -> done
                """);
    }

    @Test
    void theInsideOfAnAtomicModel() {
        assertDiff(
                Texts.SHOP,
                Texts.shop(
                        "  input stop\n", "",
                        "served = 0", "served: int = 0",
                        "5 / speed", "6 / speed",
                        "served += 1", "served += 2",
                        "      log served\n", "",
                        "phase broken", "phase broken { on in { goto idle } }"),
                """
                  atomic model Server
                  - input removed: stop
                  ~ state variable changed: served, now with type int
                  ~ phase changed: busy, time advance from 5 / speed to 6 / speed
                      handler internal
                      ~ statement changed: from served += 1 to served += 2
                      - statement removed: log served
                    phase broken
                    + handler added: on in
                """);
    }

    @Test
    void theOtherDeclarations() {
        assertDiff(
                Texts.SHOP + "const N = 1\nfunction f(x: int): int = x\nunion U { A(n: int) }\n",
                Texts.shop(
                                "package shop",
                                "package store",
                                "basic.Delay",
                                "basic.*",
                                "size: real",
                                "size: int",
                                "high",
                                "high, top")
                        + "const N = 2\nfunction f(x: int): real = -x\nunion U { A(n: int, m: int) }\n",
                """
                ~ package changed: from shop to store
                - import removed: espalier.basic.Delay
                + import added: espalier.basic.*
                  record Job
                  ~ field changed: size, type from real to int
                  enum Grade
                  + case added: top
                ~ constant changed: N, value from 1 to 2
                ~ function changed: f, result type from int to real, value from x to -x
                  union U
                    case A
                    + field added: m: int
                """);
    }

    @Test
    void usesThatFollowARenameAreNoChanges() {
        assertDiff(
                Texts.SHOP,
                Texts.SHOP
                        .replace("Server", "Station")
                        .replace("front", "first")
                        .replace("back", "last")
                        .replace("busy", "working"),
                """
                ~ atomic model renamed: Server to Station
                  ~ phase renamed: busy to working
                  coupled model Shop
                  ~ component renamed: front to first
                  ~ component renamed: back to last
                """);
    }

    @Test
    void aRenameHidesNoChangeInAnotherModel() {
        String other = "atomic B { state a = 1 state b = 2 start { log a } }\n";
        assertDiff(
                "atomic A { state a = 1 }\n" + other,
                "atomic A { state b = 1 }\n" + other.replace("log a", "log b"),
                """
                  atomic model A
                  ~ state variable renamed: a to b
                  atomic model B
                    handler start
                    ~ statement changed: from log a to log b
                """);
    }

    @Test
    void anUnrelatedReplacementIsNoRename() {
        assertDiff(Texts.SHOP, Texts.shop(BACK, "  component wait: Delay<Job>(2)\n"), """
                  coupled model Shop
                  - component removed: back: Server
                  + component added: wait: Delay<Job>(2)
                """);
    }

    @Test
    void anotherOrderAndAnotherInitialPhase() {
        assertDiff(Texts.SHOP, Texts.shop("  phase broken\n", "", "  phase idle", "  phase broken\n  phase idle"), """
                ~ atomic model changed: Server, initial phase from idle to broken
                  ~ phase reordered: broken, now after served
                """);
    }

    @Test
    void commentsCountAndLayoutDoesNot() {
        assertDiff(
                Texts.SHOP,
                Texts.SHOP.replace("\n", "\r\n\t").replace(" = ", "=").replace("stop", "stop;"),
                "");
        assertDiff(Texts.SHOP, Texts.shop("one job", "a job") + "\n// The end\n", """
                ~ atomic model changed: Server, comment
                + comment added: // The end
                """);
    }

    @Test
    void ofLongTextsItShowsWhereTheyDiffer() {
        String sum = "const N = " + "1 + ".repeat(40);
        assertDiff(
                sum + "2",
                sum + "3",
                "~ constant changed: N, value from …1 + 1 + 1 + 1 + 1 + 2 to …1 + 1 + 1 + 1 + 1 + 3\n");
    }

    @Test
    void aChangeKnowsItsPlaceInBothTexts() {
        Change change = ModelDiff.between("const A = 1", "// a\n\nconst A = 22")
                .orElseThrow()
                .get(1);
        assertEquals(Optional.of(new Change.Span(0, 11)), change.before());
        assertEquals(Optional.of(new Change.Span(6, 12)), change.after());
    }

    @Test
    void aTextWithASyntaxErrorHasNoStructure() {
        assertEquals(Optional.empty(), ModelDiff.between(Texts.SHOP, "atomic {"));
    }
}
