package org.espalier.interchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.espalier.interchange.diff.Change;
import org.espalier.interchange.diff.ModelDiff;
import org.junit.jupiter.api.Test;

/** Edits that a text merge would take for conflicts. */
class CleanMergeTest {
    private static final String BACK = "  component back: Server\n";
    private static final String BROKEN = "  phase broken\n";

    private final Merging shop = Merging.of(Texts.SHOP);

    @Test
    void componentsAddedAtOnePlaceKeepTheirComments() {
        String ours = "  /** Checks. */\n  component check: Server // slow\n";
        String theirs = "  // Packs,\n  // and ships.\n  component pack: Server /* new */\n";
        shop.ours(BACK, BACK + ours).theirs(BACK, BACK + theirs).gives(BACK, BACK + ours + theirs);
    }

    @Test
    void couplingsAddedAtOnePlace() {
        String ours = "  connect front.out -> done // a short cut\n";
        String theirs = "  connect order -> back.in\n";
        shop.ours("  select", ours + "  select")
                .theirs("  select", theirs + "  select")
                .gives("  select", ours + theirs + "  select");
    }

    @Test
    void phasesAddedAtOnePlace() {
        String ours = "  // Cools down.\n  phase cooling after 1 {\n    internal { goto idle }\n  }\n";
        String theirs = "  phase repair after 9 {\n    internal { goto idle }\n  }\n";
        shop.ours(BROKEN, BROKEN + ours).theirs(BROKEN, BROKEN + theirs).gives(BROKEN, BROKEN + ours + theirs);
    }

    @Test
    void declarationsAddedToAnEmptyFile() {
        new Merging("", "const A = 1\n", "const B = 2\n").gives("", "const A = 1\n\nconst B = 2\n");
    }

    @Test
    void anImportGoesBeforeADeclarationAddedAtItsPlace() {
        shop.ours("Delay\n", "Delay\n\nconst N = 1\n")
                .theirs("Delay\n", "Delay\nimport espalier.basic.Script\n")
                .gives("Delay\n", "Delay\nimport espalier.basic.Script\n\nconst N = 1\n");
    }

    @Test
    void aComponentStaysWithTheComponents() {
        shop.ours("  connect order", "  connect order -> back.in\n  connect order")
                .theirs(BACK, BACK + "  component c: Server\n")
                .gives(
                        "  connect order",
                        "  connect order -> back.in\n  connect order",
                        BACK,
                        BACK + "  component c: Server\n");
    }

    @Test
    void aHeadingIsNotDoubled() {
        String heading = "  // The stations\n";
        shop.ours(heading, heading + "  component a: Server\n")
                .theirs(heading, heading + "  component b: Server\n")
                .gives(heading, heading + "  component a: Server\n  component b: Server\n");
    }

    @Test
    void theSameAdditionIsMadeOnce() {
        String added = "  component spare: Server\n";
        shop.ours(BACK, BACK + added, "size: real", "size: int")
                .theirs("  select", added + "  select")
                .gives(BACK, BACK + added, "size: real", "size: int");
    }

    @Test
    void differentParametersOfOneLine() {
        shop.ours("speed: real = 1", "speed: real = 3")
                .theirs("setup: real = 0", "setup: real = 4")
                .gives("speed: real = 1, setup: real = 0", "speed: real = 3, setup: real = 4");
    }

    @Test
    void listsGetTheirCommas() {
        shop.ours("high }", "high, top }").theirs("high }", "high, scrap }").gives("high }", "high, top, scrap }");
        shop.ours("{ low", "{ top, low").theirs("{ low", "{ scrap, low").gives("{ low", "{ top, scrap, low");
        shop.ours("low, high", "low").theirs("high }", "high, top }").gives("low, high", "low, top");
        shop.ours("-> back.in", "-> back.in, done")
                .theirs("-> back.in", "-> back.in, back.stop")
                .gives("-> back.in", "-> back.in, done, back.stop");
        shop.ours(BACK, "  component back: Server(speed = 3)\n")
                .theirs(BACK, "  component back: Server(setup = 1)\n")
                .gives(BACK, "  component back: Server(speed = 3, setup = 1)\n");
    }

    @Test
    void aCommaGoesBeforeTheCommentOfItsLine() {
        Merging.of("enum E {\n  a // first\n}\n")
                .ours("a // first\n", "a, // first\n  b // second\n")
                .theirs("a // first\n", "a, // first\n  c // third\n")
                .gives("a // first\n", "a, // first\n  b, // second\n  c // third\n");
    }

    @Test
    void aLineCommentDoesNotSwallowWhatTheOtherSidePutBehindIt() {
        Merging merging = Merging.of("atomic A { input a }\n")
                .ours("input a }", "input a // the first\n}")
                .theirs("input a }", "input a input b }");
        assertEquals(
                List.of("  atomic model A", "  + input added: b"),
                ModelDiff.between(merging.ours(), merging.result().text()).orElseThrow().stream()
                        .flatMap(Change::lines)
                        .toList());
    }

    @Test
    void handlersForAPassivePhase() {
        shop.ours(BROKEN, "  phase broken {\n    on stop { goto idle }\n  }\n")
                .theirs(BROKEN, "  phase broken {\n    on in { log 1 }\n  }\n")
                .gives(BROKEN, "  phase broken {\n    on stop { goto idle }\n    on in { log 1 }\n  }\n");
        shop.ours(BROKEN, "  phase broken { on stop { goto idle } }\n")
                .theirs(BROKEN, "  phase broken after 7\n")
                .gives(BROKEN, "  phase broken after 7 { on stop { goto idle } }\n");
    }

    @Test
    void armsForDifferentCases() {
        Merging.of("function f(e: E): int = match e {\n  case a => 1\n  else => 0\n}\n")
                .ours("  else", "  case b => 2\n  else")
                .theirs("  else", "  case c => 3\n  else")
                .gives("  else", "  case b => 2\n  case c => 3\n  else");
    }

    @Test
    void anEditFollowsARename() {
        shop.ours("phase busy", "phase working", "goto busy", "goto working")
                .theirs("5 / speed", "6 / speed")
                .gives("phase busy after 5", "phase working after 6", "goto busy", "goto working");
    }

    @Test
    void anEditFollowsAMove() {
        String job = "record Job(id: int, size: real)\n\n";
        shop.ours(job, "", "coupled Shop", job + "coupled Shop")
                .theirs("size: real", "size: int")
                .gives(job, "", "coupled Shop", job.replace("real", "int") + "coupled Shop");
    }

    @Test
    void anEditSurvivesAnotherLayout() {
        shop.ours("5 / speed", "5/speed", "on in(job) { goto busy }", "on in(job) {\n      goto busy\n    }")
                .theirs("5 / speed", "6 / speed", "goto busy", "goto broken")
                .gives("5 / speed", "6 / speed", "on in(job) { goto busy }", "on in(job) {\n      goto broken\n    }");
    }

    @Test
    void aCommentAndItsCodeAreEditedApart() {
        shop.ours("// The stations", "// Stations, in order")
                .theirs("speed = 2)", "speed = 4) // faster")
                .gives("// The stations", "// Stations, in order", "speed = 2)", "speed = 4) // faster");
    }

    @Test
    void neighbouringStatements() {
        shop.ours("served += 1", "served += 2")
                .theirs("log served", "log now")
                .gives("served += 1", "served += 2", "log served", "log now");
    }

    @Test
    void neighbouringReplacementsKeepTheirOrder() {
        Merging.of("const S = {1, 2, 3}\n").ours("2", "8").theirs("1", "7").gives("1, 2", "7, 8");
    }

    @Test
    void distantLinesOfOneFormula() {
        Merging.of("const XS = [\n  1,\n  2,\n  3,\n]\n")
                .ours("1", "7")
                .theirs("3", "9")
                .gives("1", "7", "3", "9");
    }

    @Test
    void aConversionOfLineEndsIsAnEdit() {
        Merging merging =
                shop.ours(BACK, BACK + "  component a: Server\n").theirs(BACK, BACK + "  component b: Server\n");
        String expected = Texts.shop(BACK, BACK + "  component a: Server\n  component b: Server\n");
        for (String end : List.of("\r\n", "\r")) {
            Merging converted =
                    new Merging(merging.base(), merging.ours(), merging.theirs().replace("\n", end));
            assertEquals(expected.replace("\n", end), converted.result().text());
        }
    }

    @Test
    void mixedLineEndsStay() {
        Merging.of("const A = 1\r\nconst B = 2\nconst C = 3\r\n")
                .ours("1", "4")
                .theirs("2", "5")
                .gives("1", "4", "2", "5");
    }
}
