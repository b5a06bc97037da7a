package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.cli.DebugLauncher;
import org.espalier.runner.Failure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** MS4 Me files that cannot be converted whole, or at all. */
class Ms4FaultsTest {
    private static final String ODD = """
            // UNPORTED: only a remark */
            use if with type int and default "count()"!
            use helper with type Helper!
            to start hold in while for time 1! /* a block
              comment! */
            after while output a-b! after while output a_b!
            from while go to 2nd! from while go to elsewhere!
            jump about wildly!
            internal event for while <%
              if (!done) { say("*/ %> ! \\" }"); } /* } */
              // UNPORTED: not this
            %>!
            add library <% import java.util.*; %>!
            // the end
            """;

    @TempDir
    Path folder;

    @Test
    void keepsWhatItCannotConvertAsHarmlessText() {
        Ms4Folder project = new Ms4Folder(folder).with("for.dnl", ODD);
        String report = project.imported();
        assertEquals(
                List.of(
                        "for.dnl:2:1: 'use if with type int and default \"count()\"' has a default in Java",
                        "for.dnl:3:1: 'use helper with type Helper' names a Java type",
                        "for.dnl:7:23: 'from while go to elsewhere' contradicts 'from while go to 2nd'",
                        "for.dnl:8:1: 'jump about wildly' is not understood",
                        "for.dnl:9:1: the Java of 'internal event for while'",
                        "for.dnl:13:1: the Java of 'add library'"),
                report.lines()
                        .filter(line -> line.contains("not ported"))
                        .map(line -> line.replace("warning: not ported yet: ", ""))
                        .toList());
        String text = project.out().read("for_.devs");
        assertTrue(text.contains("""
                    internal {
                      // UNPORTED: the Java of 'internal event for while'
                      // | if (!done) { say("*/ %> ! \\" }"); } /* } */
                      // | // UNPORTED: not this
                      goto _2nd
                    }
                """), text);
        Stream.of("only a remark */", "a block", "comment!", "import java.util.*;", "the end")
                .forEach(kept -> assertTrue(text.contains(kept), kept));

        project.out().write("for_.devs", text.replaceAll("(?m)^ *// UNPORTED:.*\n", ""));
        assertEquals(
                List.of("1,outa_b,", "1,outa_b_2,"),
                project.out().execute("run --model for_").rows());
    }

    @Test
    void nothingRunsWhatIsNotPorted() {
        Project project = Project.of(folder, """
                atomic Old {
                  output out
                  // UNPORTED: the Java of 'add library'
                }
                atomic Done
                {}
                coupled M { output out; component old: Old; connect old.out -> out }
                experiment X of M { until 1; measure n: count on out }
                test T of M { until 1; expect nothing on out }
                ses S { entity E = Done }
                // UNPORTED: a sentence
                pruning Base of S {}
                pruning Refined of Base {}
                """);
        String refusal =
                "m.devs:3:3: error: not ported yet: the Java of 'add library'; port it, then delete this comment";
        assertTrue(project.execute("check").err().startsWith("m.devs:3:3: warning: not ported yet"));
        for (String command : List.of(
                "run --model M",
                "experiment --name X --out @o",
                "test",
                "export --model M --out @e",
                "export --xmi --out @e")) {
            project.execute(command).assertFails(1, refusal);
        }
        Failure debugging = assertThrows(
                Failure.class,
                () -> new DebugLauncher().prepare(List.of("run", folder.toString(), "--model", "M"), warning -> {}));
        assertTrue(debugging.getMessage().endsWith(refusal));
        project.execute("run --model Refined").assertFails(1, "m.devs:11:1: error: not ported yet: a sentence");
        assertEquals(List.of(), project.execute("run --model Done").rows());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            A.dnl | passivate in s! output event for s <% x(); | A.dnl:1:36: error: this Java is not closed
            A.dnl | passivate in s! /* and then                | A.dnl:1:17: error: this comment is not closed
            A.dnl | Dear diary                                 | A.dnl:1:1: error: no sentence of this file
            A.ses | ``                                         | A.ses:1:1: error: no sentence of this file
            A.ses | from the a perspective, A is made of A!    | A.ses:1:1: error: the entity 'A' appears below
            A.pes | write class files! pruned from B.ses!      | A.pes:1:20: error: B.ses is not among the files
            Timer.dnl | passivate in s!                        | has the same name; import one project at a time
            """)
    void refusesWithThePlaceAndWritesNothing(String name, String text, String message) {
        new Ms4Folder(folder)
                .with("sound/Timer.dnl", Ms4ProjectsTest.TIMER)
                .with(name, text)
                .assertRefused(message);
    }

    @Test
    void blamesThePruningForWhatDoesNotFit() {
        Ms4Folder project = new Ms4Folder(folder).with("Farm.ses", Ms4ProjectsTest.FARM);
        project.with("P.pes", Ms4ProjectsTest.MIXED.replace("id1_", "id7_")).assertRefused("P.pes:");
        assertTrue(project.with("P.pes", Ms4ProjectsTest.MIXED.replace("select Clock from", "select Bell from"))
                .imported()
                .contains("P.pes:5:1: warning: not ported yet: 'select Bell from kind"));
    }

    @Test
    void marksTheCouplingsThatCannotBeMade() {
        String report = new Ms4Folder(folder)
                .with("X.dnl", "generates output on M with type String!")
                .with("Y.dnl", "accepts input on M with type int!")
                .with("S.ses", """
                        from the p perspective, S is made of X and Y!
                        from the p perspective, S is made of more than one Y!
                        from the p perspective, X sends M to Y!
                        from the p perspective, X sends M to X!
                        from the q perspective, X sends M to S!
                        """)
                .imported();
        assertEquals(
                List.of(
                        "2 asks for one and for many of an entity",
                        "3 joins ports of different types",
                        "4 couples a component to itself",
                        "5 names an entity that is not in that perspective"),
                report.lines()
                        .filter(line -> line.contains("not ported"))
                        .map(line -> line.replaceFirst("S.ses:(\\d+).*'", "$1"))
                        .toList());
    }

    @Test
    void refusesDeepNesting() {
        String chain = IntStream.range(0, 5000)
                .mapToObj(i -> "from the p perspective, E" + i + " is made of E" + (i + 1) + "!\n")
                .collect(Collectors.joining());
        new Ms4Folder(folder.resolve("deep"))
                .with("Deep.ses", chain)
                .assertRefused("Deep.ses:100:1: error: entities may nest at most 100 deep");
        String type = "List<".repeat(5000) + "int" + ">".repeat(5000);
        assertTrue(new Ms4Folder(folder)
                .with("A.dnl", "use x with type " + type + "!")
                .imported()
                .contains("names a Java type"));
    }

    @Test
    void replacesNothingUnaskedAndAllOrNothing() throws IOException {
        Ms4Folder project =
                new Ms4Folder(folder).with("Clock.dnl", Ms4ProjectsTest.CLOCK).with("Timer.dnl", Ms4ProjectsTest.TIMER);
        project.out().write("Timer.devs/mine", "mine");
        project.convert().assertFails(2, "Timer.devs exists, so nothing is written");
        project.convert("--force").assertFails(3, "Timer.devs is a folder");
        try (Stream<Path> left = Files.list(project.out().folder())) {
            assertEquals(List.of(project.out().folder().resolve("Timer.devs")), left.toList());
        }
    }

    @Test
    void survivesMutations() {
        Random random = new Random(12);
        Map<String, String> sound = new TreeMap<>(Map.of(
                "Clock.dnl",
                Ms4ProjectsTest.CLOCK,
                "Timer.dnl",
                ODD,
                "Farm.ses",
                Ms4ProjectsTest.FARM,
                "P.pes",
                Ms4ProjectsTest.MIXED));
        List<String> names = List.copyOf(sound.keySet());
        List<String> signs =
                List.of("!", "<%", "%>", "\"", "//", "/*", ",", "'s", "[", "\n", "\\", "\0", "é", "not", "{");
        Ms4Folder project = new Ms4Folder(folder);
        int successes = 0;
        int rounds = Integer.getInteger("espalier.mutations", 80);
        for (int round = 0; round < rounds; round++) {
            sound.forEach(project::with);
            String name = names.get(round % names.size());
            List<String> words = new ArrayList<>(List.of(sound.get(name).split("(?<=\\s)|(?=!)")));
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                List<String> pool = random.nextInt(3) == 0 ? signs : words;
                words.set(
                        random.nextInt(words.size()),
                        random.nextInt(5) == 0 ? "" : pool.get(random.nextInt(pool.size())));
            }
            String text = String.join("", words);
            Cli result = project.with(name, text).convert("--force");
            assertTrue(
                    result.status() <= 1
                            && result.err().lines().allMatch(line -> line.matches("\\w+\\.\\w+:\\d+:\\d+: .*")),
                    text + result.err());
            successes += 1 - result.status();
        }
        assertTrue(successes > rounds / 2, successes + " imports succeeded");
    }
}
