package org.espalier.interchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.espalier.interchange.merge.Merged;
import org.espalier.interchange.merge.ModelMerge;
import org.espalier.interchange.merge.Versions;
import org.junit.jupiter.api.Test;

/** Edits between which only the user can decide, some of which a text merge would let through. */
class ConflictTest {
    private static final String BACK = "  component back: Server\n";

    private final Merging shop = Merging.of(Texts.SHOP);

    @Test
    void markersEncloseTheConflictAlone() {
        Merged merged = shop.ours("speed = 2", "speed = 3", BACK, BACK + "  component a: Server\n")
                .theirs("speed = 2", "speed = 4", BACK, BACK + "  component b: Server\n")
                .result();
        String expected = Texts.shop("  component front: Server(speed = 2)\n" + BACK, """
                <<<<<<< ours
                  component front: Server(speed = 3)
                =======
                  component front: Server(speed = 4)
                >>>>>>> theirs
                  component back: Server
                  component a: Server
                  component b: Server
                """);
        assertEquals(new Merged(expected, List.of(34), Merged.Method.BY_STRUCTURE), merged);
    }

    @Test
    void halvesOfOneFormulaOrStatement() {
        shop.ours("5 / speed", "6 / speed").theirs("5 / speed", "5 / setup").conflicts();
        shop.ours("served += 1", "served -= 1")
                .theirs("served += 1", "served += 2")
                .conflicts();
    }

    @Test
    void removalAgainstEdit() {
        shop.ours(BACK, "").theirs(BACK, "  component back: Server(3)\n").conflicts();
        shop.ours(BACK, "").theirs(BACK, "  component back: Server // keep!\n").conflicts();
        shop.ours(" {\n    on in(job) { goto busy }\n  }", "")
                .theirs("goto busy }\n", "goto busy }\n    on stop { log 0 }\n")
                .conflicts();
    }

    @Test
    void oneNameForTwoThings() {
        shop.ours(BACK, BACK + "  component c: Server\n")
                .theirs("  select", "  component c: Delay<Job>(1)\n  select")
                .conflicts();
        shop.ours("phase broken", "phase off")
                .theirs("  phase busy", "  phase off after 1\n  phase busy")
                .conflicts();
    }

    @Test
    void twoNamesForOneThing() {
        shop.ours("phase broken", "phase off")
                .theirs("phase broken", "phase down")
                .conflicts();
    }

    @Test
    void anEditIsNotGivenToOneOfTwoLookAlikesByGuess() {
        Merging.of("coupled C {\n  component a: M\n  component b: M\n}\n")
                .ours("  component a: M\n  component b: M\n", "  component c: M\n")
                .theirs("a: M", "a: M(1)")
                .conflicts();
    }

    @Test
    void aCouplingMovedInTwoWays() {
        shop.ours("-> back.in", "-> done").theirs("-> back.in", "-> back.stop").conflicts();
        shop.ours("front.out ->", "order ->").theirs("-> back.in", "-> done").conflicts();
    }

    @Test
    void argumentsForAnotherModel() {
        shop.ours("front: Server", "front: Delay")
                .theirs("speed = 2", "speed = 3")
                .conflicts();
    }

    @Test
    void positionalArgumentsStayInTheirPositions() {
        Merging call = Merging.of("coupled C { component a: M(1, 2) }\n");
        call.ours("1, 2", "2, 2").theirs("1, 2", "1, 3").gives("1, 2", "2, 3");
        call.ours("1, 2", "0, 1, 2").theirs("1, 2", "1, 3").conflicts();
    }

    @Test
    void statementsAddedAtOnePlace() {
        shop.ours("      log", "      served *= 2\n      log")
                .theirs("      log", "      served += 5\n      log")
                .conflicts();
    }

    @Test
    void aStatementAddedWhereAnotherIsMovedPast() {
        shop.ours("      served += 1\n", "", "      goto idle\n", "      goto idle\n      served += 1\n")
                .theirs("      log", "      assert served > 0\n      log")
                .conflicts();
    }

    @Test
    void twoInitialPhases() {
        shop.ours("  phase idle", "  phase cold\n  phase idle")
                .theirs("  phase idle", "  phase warm\n  phase idle")
                .conflicts();
    }

    @Test
    void aPhaseThatNeitherSideMadeInitial() {
        Merging.of("atomic A {\n  phase a after 1\n  phase b\n}\n")
                .ours("  phase a after 1\n", "")
                .theirs("  phase b", "  phase c after 2\n  phase b")
                .conflicts();
    }

    @Test
    void handlersForOnePortInNoAgreedOrder() {
        Merging.of("atomic A {\n  input a\n  on b { log 0 }\n}\n")
                .ours("  on b", "  on a when now < 2 { log 1 }\n  on b")
                .theirs("log 0 }\n", "log 0 }\n  on a when now < 5 { log 2 }\n")
                .conflicts();
    }

    @Test
    void parametersAndTieBreaksAddedAtOnePlace() {
        shop.ours("size: real)", "size: real, due: real)")
                .theirs("size: real)", "size: real, cost: real)")
                .conflicts();
        shop.ours("front, back", "front, back, a")
                .theirs("front, back", "front, back, b")
                .conflicts();
    }

    @Test
    void oneMemberMovedToTwoPlaces() {
        String done = "  output done: Job\n";
        shop.ours(done, "", "  select", done + "  select")
                .theirs(done, "", "  connect front", done + "  connect front")
                .conflicts();
    }

    @Test
    void editsThatWouldRunIntoEachOther() {
        Merging.of("atomic A {\n  start {\n    goto p\n    log 1\n    log 2\n    after(3)\n  }\n}\n")
                .ours("    log 1\n", "")
                .theirs("    log 2\n", "")
                .conflicts();
    }

    @Test
    void aSideThatDoesNotParseIsMergedByLines() {
        Merging broken = shop.ours("phase broken", "phase broken {{").theirs("stages: int = 2", "stages: int = 3");
        String expected = Texts.shop("phase broken", "phase broken {{", "stages: int = 2", "stages: int = 3");
        assertEquals(new Merged(expected, List.of(), Merged.Method.BY_LINES), broken.result());
        shop.ours("phase broken", "phase broken {{")
                .theirs("phase broken", "phase off")
                .conflicts();
    }

    @Test
    void markersHaveTheFilesLineEndsAndLinesOfTheirOwn() {
        assertEquals(
                "// a\r\n<<< ours\r\nconst A = 2\r\n===\r\nconst A = 3\r\n>>> theirs\r\n",
                ModelMerge.of(new Versions<>("1", "2", "3").map(value -> "// a\r\nconst A = " + value), 3)
                        .text());
    }
}
