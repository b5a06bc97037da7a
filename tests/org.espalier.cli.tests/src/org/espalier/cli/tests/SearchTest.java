package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The genetic search, against optima that enumeration or calculus gives. */
class SearchTest {
    private static final int[] WORK = {7, 3, 9, 4, 6, 2};

    /** A line's pace is that of its slowest stage. Machines cost their speed squared, and a rule rations the fast ones. */
    private static final String LINES = """
            atomic Machine(work: int, speed: int) { state time = work / real(speed) }
            ses Lines {
              entity Line { aspect stages { component stage[i in 0..<6]: Stage([7, 3, 9, 4, 6, 2][i]) } }
              entity Stage(work: int, speed: int) = Machine(work, speed) { specialization make { Hand, Basic, Good, Best } }
              entity Hand { set speed = 1 }
              entity Basic { set speed = 2 }
              entity Good { set speed = 3 }
              entity Best { set speed = 5 }
              rule stage.count(s => s.make == Best) <= 2
            }
            experiment X of Lines {
              measure total: last of stage.map(s => s.time).sum()
              measure slowest: last of stage.map(s => s.time).max()
              measure cost = stage.map(s => s.speed * s.speed).sum()
              measure loss = total + 4 * slowest + cost / 4
            """;

    @TempDir
    Path folder;

    private record Line(double total, double slowest, double cost) {
        double loss() {
            return total + 4 * slowest + cost / 4;
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void findsTheBestInATenthOfTheRuns(int seed) {
        List<Line> all = enumerate();
        Project project =
                Project.of(folder, LINES + "minimize loss  search budget " + all.size() / 10 + " seed " + seed + " }");

        List<Map<String, String>> runs = project.study();

        assertEquals(all.size() / 10, runs.size());
        assertEquals(
                runs.size(),
                new HashSet<>(Project.columns(
                                runs,
                                IntStream.range(0, 6)
                                        .mapToObj(i -> "stage[" + i + "].make")
                                        .toArray(String[]::new)))
                        .size());
        assertEquals(
                all.stream().mapToDouble(Line::loss).min().orElseThrow(),
                best(project, "loss").get(0),
                1e-9);
    }

    @Test
    void findsTheParetoFrontUnderARequirement() {
        List<Line> fit = enumerate().stream().filter(line -> line.total() <= 20).toList();
        Set<Double> front = fit.stream()
                .filter(line -> fit.stream()
                        .noneMatch(other -> other.cost() <= line.cost()
                                && other.slowest() <= line.slowest()
                                && other.cost() + other.slowest() < line.cost() + line.slowest()))
                .map(Line::cost)
                .collect(Collectors.toSet());
        Project project =
                Project.of(folder, LINES + "minimize cost  minimize slowest  require total <= 20  search budget 700 }");
        project.study();

        assertTrue(front.size() > 3);
        assertEquals(front, Set.copyOf(best(project, "cost")));
    }

    @Test
    void climbsOverContinuousFactors() {
        Project project = Project.of(folder, """
                atomic Hill(x: real, y: real) { state height = 10 - pow(x - 1, 2) - pow(y + 2, 2) }
                experiment X of Hill { vary x from -5 to 5  vary y from -5 to 5  measure m: last of height  maximize m  search budget 400 }
                """);
        project.study();

        assertEquals(10, best(project, "m").get(0), 0.005);
    }

    @Test
    void endsWhenNoDesignIsLeft() {
        Project project = Project.of(
                folder,
                "atomic A(k: int) {} experiment X of A { vary k in 1..30  where k % 2 == 0  measure m: last of k  maximize m  search budget 1000 }");

        assertEquals(
                List.of("best: design", "(k = 30): m 30"),
                List.of(project.lines("experiment --name X --out @out").get(0).split(" \\d+ ", 2)));
        assertEquals(15, project.table("out/runs.csv").size());
    }

    private static List<Double> best(Project project, String measure) {
        return project.table("out/summary.csv").stream()
                .filter(row ->
                        row.get("best").equals("true") && row.get("measure").equals(measure))
                .map(row -> Double.valueOf(row.get("mean")))
                .toList();
    }

    private static List<Line> enumerate() {
        List<Line> lines = new ArrayList<>();
        for (int code = 0; code < 1 << 12; code++) {
            int digits = code;
            int[] speeds = IntStream.range(0, 6)
                    .map(i -> new int[] {1, 2, 3, 5}[digits >> 2 * i & 3])
                    .toArray();
            double[] times = IntStream.range(0, 6)
                    .mapToDouble(i -> WORK[i] / (double) speeds[i])
                    .toArray();
            if (Arrays.stream(speeds).filter(speed -> speed == 5).count() <= 2) {
                lines.add(new Line(
                        Arrays.stream(times).sum(),
                        Arrays.stream(times).max().orElseThrow(),
                        Arrays.stream(speeds).map(speed -> speed * speed).sum()));
            }
        }
        return lines;
    }
}
