package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Measures of runs that can be followed by hand, and of queues that theory has solved. */
class MeasuresTest {
    /** The tank's level is 0 until 1, 4 until 2, 10 until 6, and then 2. The 99 at time 2 lasts no time. */
    private static final String TANK = """
            import espalier.basic.*
            atomic Tank {
              input in: real
              output out: real
              state level: real = 0
              phase still { on in(x) { level = x; goto telling } }
              phase telling after 0 { output { send out(level) } internal { level = if level == 99 then 10 else level; goto still } }
            }
            coupled M(scale: real = 1) {
              output out: real
              component script: Script([Timed(1, 4.0), Timed(2, 99.0), Timed(6, 2.0)])
              component tank: Tank
              connect script.out -> tank.in
              connect tank.out -> out
            }
            """;

    @TempDir
    Path folder;

    @Test
    void takesEachStatisticOfMessages() {
        Map<String, String> run = measure(
                "until 10",
                "count on out",
                "rate on out",
                "sum on out",
                "mean on tank.in",
                "deviation of x - 1 on out(x) when x < 50",
                "min on out",
                "max on out",
                "last on script.out",
                "quantile(0.75) on out",
                "mean of x > 3 on out(x)",
                "mean of now on out",
                "mean on out(x) when x < 0");

        assertValues(run, 3, 0.3, 105, 35, Math.sqrt(2), 2, 99, 2, 51.5, 2 / 3.0, 3, Double.NaN);
    }

    @Test
    void takesEachStatisticOverTime() {
        Map<String, String> run = measure(
                "until 10",
                "mean of tank.level over time",
                "sum of tank.level",
                "deviation of tank.level",
                "min of tank.level",
                "max of tank.level",
                "last of tank.level",
                "quantile(0.5) of tank.level",
                "quantile(0.51) of tank.level",
                "mean of tank.phase == still",
                "mean on out over time");

        assertValues(run, 5.2, 52, Math.sqrt(43.2 - 5.2 * 5.2), 0, 10, 2, 2, 4, 1, (4 + 4 * 99 + 4 * 2) / 9.0);
        assertEquals("10", run.get("end"));
    }

    @Test
    void ignoresTheWarmUp() {
        assertValues(
                measure(
                        "warmup 4 until 10",
                        "count on out",
                        "rate on out",
                        "mean of tank.level",
                        "max of tank.level",
                        "min of tank.level"),
                1,
                1 / 6.0,
                28 / 6.0,
                10,
                2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                     | 6 | 3
            until 5.5                              | 5.5 | 2
            until 6                                | 6 | 3
            stop when tank.level > 50              | 6 | 3
            stop when tank.level > 5 until 9       | 2 | 2
            stop when m0 >= scale                  | 1 | 1
            stop when false stop when now >= 1.5   | 2 | 2
            resolution 1 until 2.4                 | 2 | 2
            """)
    void endsAsTold(String clauses, String end, String count) {
        Map<String, String> run = measure(clauses, "count on out");

        assertEquals(List.of(end, count), List.of(run.get("end"), run.get("m0")));
    }

    @Test
    void worksOutFormulasAfterTheRun() {
        Project project = Project.of(folder, TANK + """
                experiment X(price: real = 1) of M {
                  vary scale in [0, 2]
                  measure share = n / scale
                  measure n: count on out
                  measure cost = price * (share + 1)
                  measure many = n > 2
                  measure priced: sum of x * price on out(x)
                }
                """);
        project.lines("experiment --name X --out @out --set price=10");

        assertEquals(
                List.of("0  3  1 1050", "2 1.5 3 25 1 1050"),
                Project.columns(project.table("out/runs.csv"), "scale", "share", "n", "cost", "many", "priced"));
    }

    @Test
    void followsComponentsThatComeAndGo() {
        Project project = Project.of(folder, """
                import espalier.basic.*
                atomic Worker(id: int) {
                  output quit: int
                  phase working after 3 { output { send quit(id) } }
                }
                coupled M {
                  component boss: Script([Timed(1, 1), Timed(2, 2), Timed(6, 1)])
                  on boss.out(id) { component worker[id]: Worker(id) }
                  on worker[*].quit(id) { remove worker[id] }
                }
                experiment X of M {
                  until 10
                  measure all: sum on worker[*].quit
                  measure first: count on worker[1].quit
                  measure other: count on worker[2].quit
                  measure staff: mean of worker.size()
                  measure second: sum of worker[2] == present
                }
                """);

        assertEquals(
                List.of("4 2 1 0.9 3"), Project.columns(project.study(), "all", "first", "other", "staff", "second"));
    }

    /** Pool 1 gets the workers 1 and 2, and pool 2 the workers 2 and 3. Each says its pool and its number once. */
    @Test
    void followsNewcomersAtAnyDepthAndInsideDesigns() {
        Project project = Project.of(folder, """
                import espalier.basic.*
                ses Voices { entity Voice(word: int = 0) = Script<int>([Timed(9, word)]) }
                pruning Worker of Voices {}
                coupled Pool(first: int) {
                  component boss: Script([Timed(2, first), Timed(3, first + 1)])
                  on boss.out(id) { component worker[id]: Worker(10 * first + id); component workers[id]: Worker(1000) }
                }
                coupled M {
                  component boss: Script([Timed(1, 1), Timed(1, 2)])
                  on boss.out(id) { component pool[id]: Pool(id) }
                }
                experiment X of M {
                  measure all: sum on pool[*].worker[*].out
                  measure seconds: sum on pool[*].worker[2].out
                  measure other: sum on pool[2].worker[*].out
                  measure hired: count on pool[*].boss.out
                  measure top: count on boss.out
                }
                """);
        assertEquals(
                List.of("68 34 45 4 2"), Project.columns(project.study(), "all", "seconds", "other", "hired", "top"));
    }

    /** With Erlang's delay formula for the chance of waiting. The seed is the default, and the level is 95%. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void matchesQueueingTheory(int servers) {
        double offered = 0.8 * servers;
        double blocking = 1;
        for (int k = 1; k <= servers; k++) {
            blocking = offered * blocking / (k + offered * blocking);
        }
        double wait = blocking / (1 - 0.8 * (1 - blocking)) / (servers - offered);
        Project project = Project.of(folder, """
                import espalier.frames.*
                coupled M(c: int) {
                  output done: Job
                  component arrivals: Generator(Exponential(1 / (0.8 * c)), Exponential(1))
                  component station: Station(c)
                  connect arrivals.out -> station.in
                  connect station.out -> done
                }
                experiment X of M(%d) {
                  replications 20  warmup 1000  until 21000
                  measure wait: mean on station.waited
                  measure stay: mean of now - job.created on done(job)
                  measure waiting: mean of station.queue.waiting.size()
                  measure working: mean of station.server.count(s => s.phase == busy)
                }
                """.formatted(servers));
        project.study();

        Map<String, Double> theory =
                Map.of("wait", wait, "stay", wait + 1, "waiting", offered * wait, "working", offered);
        List<Map<String, String>> summary = project.table("out/summary.csv");
        assertEquals(theory.size(), summary.size());
        for (Map<String, String> row : summary) {
            double expected = theory.get(row.get("measure"));
            double low = Double.parseDouble(row.get("low"));
            double high = Double.parseDouble(row.get("high"));
            assertTrue(low < expected && expected < high && high - low < 0.1 * expected, row + " against " + expected);
        }
    }

    /** The critical value for 4 degrees of freedom at 99% is 4.604 in the tables. */
    @Test
    void givesStudentsInterval() {
        Project project = Project.of(
                folder,
                "atomic M { state x = random() } experiment X of M { replications 5 confidence 0.99 measure m: last of x }");
        double[] values = project.study().stream()
                .mapToDouble(run -> Double.parseDouble(run.get("m")))
                .toArray();
        double mean = Arrays.stream(values).sum() / 5;
        double deviation = Math.sqrt(Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / 4);

        Map<String, String> row = project.table("out/summary.csv").get(0);
        assertEquals(mean + 4.604 * deviation / Math.sqrt(5), Double.parseDouble(row.get("high")), 1e-4);
        assertEquals(mean - 4.604 * deviation / Math.sqrt(5), Double.parseDouble(row.get("low")), 1e-4);
    }

    private Map<String, String> measure(String clauses, String... observations) {
        String measures = IntStream.range(0, observations.length)
                .mapToObj(i -> "measure m" + i + ": " + observations[i] + "\n")
                .collect(Collectors.joining());
        return Project.of(folder, TANK + "experiment X of M {\n" + clauses + "\n" + measures + "}")
                .study()
                .get(0);
    }

    private static void assertValues(Map<String, String> run, double... expected) {
        double[] actual = IntStream.range(0, expected.length)
                .mapToObj(i -> run.get("m" + i))
                .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                .toArray();
        assertArrayEquals(expected, actual, 1e-12);
    }
}
