package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Architectures from the outside: their mistakes, their sweeps and their size. The timing is in tests/library. */
class ArchitecturesTest {
    @TempDir
    Path folder;

    @Test
    void checkExplainsEachMistake() {
        Cli checked = Project.of(folder, """
                const NONE = 0
                architecture A { processor p: general; memory m: shared }
                architecture B { cluster c[2] { processor p[2]: general; network n: bus joins p } }
                architecture C { processor p[NONE]: general(speed = 0) }
                architecture D { cluster c[3] { processor p[2]: general } network n: hypercube(-1) joins c }
                architecture E { processor p: simulation }
                architecture F { processor p: message }
                architecture G { processor p: message; place heavy on p }
                architecture H { processor p: general; place heavy on p by inTurn; place heavy on p }
                architecture I { processor p: general; network n: bus joins p, n; layer p { } }
                architecture J { processor p[1.5]: general; network n: 3 joins p }
                architecture K { processor p: general; network n: bus joins q }
                """).execute("check");
        List<String> problems = (checked.out() + checked.err()).lines().toList();
        for (String expected : List.of(
                "2 error: no network leads from 'p' to 'm'",
                "3 error: no network leads from one copy of 'c' to another",
                "4 error: 'p' needs a count of at least 1",
                "4 error: the speed of 'p' must be above 0",
                "5 error: 'n' joins 6 parts, but a hypercube needs a power of two",
                "5 error: the latency of 'n' must be at least 0",
                "6 error: light objects have nowhere to run",
                "7 warning: heavy objects have nowhere to run",
                "8 error: heavy objects have nowhere to run",
                "9 error: only light objects are placed by a strategy",
                "9 error: heavy objects are placed twice",
                "10 error: 'n' is a network",
                "10 error: the part 'p' is already declared",
                "11 error: a count must be int",
                "11 error: the design must be Network",
                "12 error: unknown part 'q'")) {
            String[] lineAndText = expected.split(" ", 2);
            assertTrue(
                    problems.stream()
                            .anyMatch(problem -> problem.startsWith("m.devs:" + lineAndText[0] + ":")
                                    && problem.contains(lineAndText[1])),
                    () -> expected + " is not in\n" + String.join("\n", problems));
        }
    }

    @Test
    void itsKeywordsAreStillNames() {
        assertEquals(List.of("6"), Cli.run("""
                record architecture(processor: int, controller: int, memory: int, network: int, joins: int)
                function place(layer: int, cluster: int): int {
                  var by = layer
                  var light = 1
                  var heavy = 2
                  by += cluster
                  heavy = by * light
                  return heavy
                }
                coupled M { log place(architecture(1, 2, 3, 4, 5).joins, 1) }
                """).logged());
    }

    @Test
    void aSweepReachesItsParametersAndItsUsage() {
        Project project = Project.of(folder, """
                import espalier.objects.*
                architecture Farm(servers: int = 1) {
                  processor front: message(speed = infinity)
                  processor back[servers]: simulation
                  network wire: hypercube(bandwidth = infinity) joins front, back
                }
                coupled Run {
                  component objects: Objects<int, int>(0)
                  component code: Code<int, int>
                  component machine: Farm
                  let calls: List<Action<int, int>> = [evaluate(1), evaluate(2), evaluate(3)]
                  connect objects.turn(turn) -> code.light(Reaction(0, if turn.event == begun then calls else []))
                  connect objects.call(request) -> code.heavy(Outcome(request, 10))
                  connect code.out -> objects.response
                  connect objects.out -> machine.in
                  connect machine.out -> objects.in
                }
                experiment X of Run {
                  vary machine.servers in 0..3
                  measure time: last of part.time on machine.usage(part)
                  measure waiting: max of part.waiting on machine.usage(part)
                  measure size: last of machine.servers over time
                }
                """);
        assertEquals(3, project.execute("experiment --name X --out @out").status());
        List<String> runs = Project.columns(project.table("out/runs.csv"), "time", "waiting", "size", "error");
        assertTrue(runs.get(0).contains("'back' needs a count of at least 1, not 0"), runs::toString);
        assertEquals("30 10 1 ", runs.get(1));
        assertTrue(runs.get(2).contains("'wire' joins 3 parts, but a hypercube needs a power of two"), runs::toString);
        assertEquals("10 0 3 ", runs.get(3));
    }

    @Test
    void aProgramsMistakesStopTheRun() {
        Project project = Project.of(folder, """
                import espalier.machines.Ideal
                import espalier.objects.*
                const SCRIPTS: List<List<Action<int, int>>> = [[tell("nobody", 1)], [spawn(1), spawn(2)],
                  [makeSet("s", ["s"]), tellAll("s", 1)], [create("a", 1), sizeOf("a")], [create("#1", 1)]]
                coupled Run(script: int = 0) {
                  component objects: Objects<int, int>(0, limit = 2)
                  component code: Code<int, int>
                  component machine: Ideal
                  connect objects.turn(turn) -> code.light(Reaction(1, if turn.state == 0 then SCRIPTS[script] else []))
                  connect code.out -> objects.response
                  connect objects.out -> machine.in
                  connect machine.out -> objects.in
                }
                experiment X of Run { vary script in 0..4; measure ends: count on objects.result }
                """);
        assertEquals(3, project.execute("experiment --name X --out @out").status());
        List<String> errors = Project.columns(project.table("out/runs.csv"), "error");
        List<String> expected = List.of(
                "'root' has a message for 'nobody', which does not exist",
                "the program is stuck: '#1' waits for room",
                "the par-set 's' contains itself",
                "'root' takes 'a' for a par-set",
                "a name cannot start with '#'");
        IntStream.range(0, 5).forEach(i -> assertTrue(errors.get(i).contains(expected.get(i)), errors::toString));
    }

    @Test
    void aThousandProcessorsRunTenThousandObjects() {
        List<String> rows =
                Cli.runExample("architectures/scale.devs", "Crowd --set hops=0").rows();
        // Each object is sent to its corner, one hop for each bit of that; the first hundred get a message too.
        int hops = IntStream.concat(IntStream.rangeClosed(1, 10_000), IntStream.rangeClosed(9_901, 10_000))
                .map(object -> Integer.bitCount(object % 1024))
                .sum();
        assertEquals(1, rows.size());
        assertTrue(rows.get(0).contains("served=" + hops + ","), () -> hops + " " + rows);
    }

    @Test
    void everyControlSchemeExpandsEachStateOnce() {
        long states = IntStream.range(-50, 50)
                .mapToLong(x -> IntStream.range(-50, 50)
                        .filter(y -> Math.hypot(x, y) + Math.hypot(32 - x, y) <= 40)
                        .count())
                .sum();
        Cli study = Cli.execute(
                "experiment",
                Cli.ROOT.resolve("examples/control-schemes").toString(),
                "--name",
                "ControlSchemes",
                "--out",
                folder.toString());
        assertEquals(0, study.status(), study.err());
        List<String> counts = Project.columns(new Project(folder).table("runs.csv"), "states");
        assertEquals(21, counts.size());
        counts.forEach(count -> assertEquals(states, Long.parseLong(count)));
    }
}
