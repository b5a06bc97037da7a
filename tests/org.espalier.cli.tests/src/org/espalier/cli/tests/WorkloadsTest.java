package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library's search programs find the right answers on every machine. */
class WorkloadsTest {
    private static final String IMPORTS = """
            import espalier.machines.Ideal
            import espalier.machines.Strategy
            import espalier.tsplib.*
            import espalier.workloads.*
            """;
    private static final String ON_A_MACHINE = IMPORTS + """
            architecture Small(strategy: Strategy) {
              processor node[4]: general(capacity = 30)
              network links: hypercube(latency = 1) joins node
              place light on node by strategy
            }
            coupled M {
              output best: Candidate
              let problems = %s
              for i in 0..<problems.size() {
                component program: %s
                component machine: Small([Strategy.inTurn, Strategy.atRandom, Strategy.leastLoaded, Strategy.withCreator][i %% 4])
                connect program.out -> machine.in
                connect machine.out -> program.in
                on program.best(found) { log [i, int(found.value)] + found.choices }
              }
            }
            """;

    private final Random random = new Random(1);

    @TempDir
    Path folder;

    @Test
    void everyMachineOfTheExampleGivesTheIdealAnswer() throws IOException {
        Project project = new Project(folder);
        for (String file : List.of("machines.devs", "studies.devs")) {
            project.write(
                    file,
                    Files.readString(Cli.ROOT.resolve("examples/architectures").resolve(file)));
        }
        project.write("m.devs", """
                package architectures
                experiment X of Computations {
                  set program.workload in {PlainMaze, ParSetMaze, Cells, Packing, Touring}
                  measure value: last of found.value on best(found)
                  measure calls: count on program.objects.call
                }
                """);
        Map<String, List<Map<String, String>>> byWorkload =
                project.study().stream().collect(Collectors.groupingBy(run -> run.get("program.workload")));
        assertEquals(5, byWorkload.size());
        byWorkload.forEach((workload, runs) -> {
            assertEquals(8, runs.size());
            assertEquals("Abstract", runs.get(0).get("machine.kind"));
            assertFalse(runs.get(0).get("value").isEmpty());
            runs.forEach(run -> assertEquals(runs.get(0).get("value"), run.get("value"), run::toString));
        });
        Project.columns(byWorkload.get("Cells"), "value", "calls").forEach(run -> assertEquals("100 " + 17 * 17, run));
    }

    @Test
    void mazePathsAreValid() {
        List<String> rows = List.of("S...#.", ".#....", "...##.", "#.....", "..#.#G");
        String squares = String.join("", rows);
        String maze = rows.stream().collect(Collectors.joining("\", \"", "[\"", "\"]"));
        for (int[] found : solve(8, "0..<8", "Maze(" + maze + ", parSet = i >= 4)")) {
            assertEquals(squares.indexOf('S'), found[2]);
            assertEquals(squares.indexOf('G'), found[found.length - 1]);
            assertEquals(found.length - 3, found[1]);
            for (int i = 3; i < found.length; i++) {
                assertTrue(squares.charAt(found[i]) != '#');
                assertEquals(1, Math.abs(found[i] / 6 - found[i - 1] / 6) + Math.abs(found[i] % 6 - found[i - 1] % 6));
            }
        }
    }

    @Test
    void knapsacksEqualDynamicProgramming() {
        List<List<List<Integer>>> problems = IntStream.range(0, 12)
                .mapToObj(unused -> table(12, 2, (item, column) -> 1 + random.nextInt(40)))
                .toList();
        String program = "Knapsack(problems[i].map(item => Item(item[0], item[1])), 15 * i, limit = 1 + 3 * i)";
        for (int[] found : solve(problems.size(), problems.toString(), program)) {
            List<List<Integer>> items = problems.get(found[0]);
            int capacity = 15 * found[0];
            int[] best = new int[capacity + 1];
            for (List<Integer> item : items) {
                for (int room = capacity; room >= item.get(0); room--) {
                    best[room] = Math.max(best[room], best[room - item.get(0)] + item.get(1));
                }
            }
            assertEquals(best[capacity], found[1]);
            assertEquals(
                    found[1], choices(found).map(item -> items.get(item).get(1)).sum());
            assertTrue(choices(found).map(item -> items.get(item).get(0)).sum() <= capacity);
        }
    }

    @Test
    void toursEqualAnExhaustiveSearch() {
        List<List<List<Integer>>> problems = IntStream.range(0, 12)
                .mapToObj(unused -> table(9, 9, (a, b) -> 1 + random.nextInt(99)))
                .map(half -> table(9, 9, (a, b) -> half.get(Math.min(a, b)).get(Math.max(a, b))))
                .toList();
        for (int[] found : solve(problems.size(), problems.toString(), "Salesman(problems[i], rounds = i / 4 * 20)")) {
            List<List<Integer>> distances = problems.get(found[0]);
            int[] tour = choices(found).toArray();
            assertEquals(shortestRest(distances, 0, 1), found[1]);
            assertEquals(9, choices(found).distinct().count());
            assertEquals(
                    found[1],
                    IntStream.range(0, 9)
                            .map(i -> distances.get(tour[i]).get(tour[(i + 1) % 9]))
                            .sum());
        }
    }

    @Test
    void tsplibToursHaveTheirPublishedLengths() throws IOException {
        String problems = "[" + reading("burma14.tsp") + ", " + reading("gr17.tsp") + "]";
        assertEquals(
                Map.of(0, 3323, 1, 2085),
                solve(2, problems, "Salesman(problems[i])").stream()
                        .collect(Collectors.toMap(found -> found[0], found -> found[1])));
    }

    @Test
    void readsEachFormOfTsplib() {
        Project project = Project.of(folder, IMPORTS + """
                function read(form: text, numbers: text): List<List<int>> =
                  parseTsplib("DIMENSION : 3\\r\\nEDGE_WEIGHT_TYPE: " + form + "_SECTION\\n " + numbers + "\\nEOF")
                coupled M {
                  let tables = {"FULL_MATRIX": "0 1 2 1 0 3 2 3 0", "UPPER_ROW": "1 2\\n3", "LOWER_ROW": "1 2 3",
                    "UPPER_DIAG_ROW": "0 1 2 0 3 0", "LOWER_DIAG_ROW": "0 1 0 2 3 0"}
                  for form in tables { log read("EXPLICIT\\nEDGE_WEIGHT_FORMAT: " + form + "\\nEDGE_WEIGHT", tables[form]) }
                  for metric in ["EUC_2D", "CEIL_2D", "ATT"] { log read(metric + "\\nNODE_COORD", "1 0 0\\n2 1 1\\n3 30 40")[0] }
                  log read("GEO\\nNODE_COORD", "1 0 0\\n2 0 1\\n3 0 0.30")[0]
                  log read("GEO\\nNODE_COORD", "1 0 x")
                }
                """);
        Cli run = project.execute("run --model M");
        run.assertFails(3, "TSPLIB:4: expected a header or a section's numbers, but found 'x'");
        List<String> logged = new Cli(0, "", run.err()).logged();
        logged.subList(0, 5).forEach(table -> assertEquals("[[0, 1, 2], [1, 0, 3], [2, 3, 0]]", table));
        // A degree of the equator is 111.3 km.
        assertEquals(List.of("[0, 1, 50]", "[0, 2, 50]", "[0, 1, 16]", "[0, 112, 56]"), logged.subList(5, 9));
    }

    @Test
    void readsAFileAsEditorsSaveItAndNamesAMissingOne() throws IOException {
        Path file = Files.writeString(
                folder.resolve("saved.tsp"),
                "\uFEFFDIMENSION: 2\r\nEDGE_WEIGHT_TYPE: EUC_2D\rNODE_COORD_SECTION\n1\t0 0\n2 3 4");
        Cli run = Cli.run(IMPORTS
                + "coupled M { log readTsplib(\"%s\"); log readTsplib(\"missing.tsp\") }"
                        .formatted(file.toString().replace('\\', '/')));
        run.assertFails(3, "there is no file 'missing.tsp'");
        assertTrue(run.err().contains("[[0, 5], [5, 0]]"), run.err());
    }

    @Test
    void refusesMoreCitiesThanMemoryHoldsBeforeItReadsTheirPlaces() throws IOException {
        Path file = Files.writeString(folder.resolve("world.tsp"), "DIMENSION: 1904711\nEDGE_WEIGHT_TYPE: GEO");
        Cli.run(IMPORTS + "coupled M(file: text) { log readTsplib(file) }", "--set", "file=" + file)
                .assertFails(3, "world.tsp: the distances between 1904711 cities are more than memory holds");
    }

    @Test
    void bothKindsOfBreedingEvaluateAsManyAndBeatChance() {
        Project project = Project.of(folder, IMPORTS + """
                coupled Run(synchronous: bool = true) {
                  component program: Genetic(synchronous)
                  component machine: Ideal
                  connect program.out -> machine.in
                  connect machine.out -> program.in
                }
                experiment X of Run {
                  vary synchronous in [true, false]
                  measure calls: count on program.objects.call
                  measure ones: mean of child.choices.sum() on program.objects.call(child)
                }
                """);
        List<Map<String, String>> runs = project.study();
        assertEquals(List.of("160", "160"), Project.columns(runs, "calls"));
        // Random bits would have 16 ones, give or take 0.22.
        runs.forEach(run -> assertTrue(Double.parseDouble(run.get("ones")) > 18, run::toString));
    }

    private String reading(String name) throws IOException {
        Path copy = Files.writeString(folder.resolve(name), Cli.shared("formats/tsplib/" + name));
        return "readTsplib(\"" + copy.toString().replace('\\', '/') + "\")";
    }

    /** For each problem: its number, the value that was found, and the choices. */
    private static List<int[]> solve(int count, String problems, String program) {
        Pattern number = Pattern.compile("\\d+");
        List<int[]> found = Cli.run(ON_A_MACHINE.formatted(problems, program)).logged().stream()
                .map(line -> number.matcher(line)
                        .results()
                        .mapToInt(each -> Integer.parseInt(each.group()))
                        .toArray())
                .toList();
        assertEquals(count, found.size());
        return found;
    }

    private static IntStream choices(int[] found) {
        return IntStream.of(found).skip(2);
    }

    private static List<List<Integer>> table(int rows, int columns, IntBinaryOperator cell) {
        return IntStream.range(0, rows)
                .mapToObj(row -> IntStream.range(0, columns)
                        .mapToObj(column -> cell.applyAsInt(row, column))
                        .toList())
                .toList();
    }

    private static int shortestRest(List<List<Integer>> distances, int from, int visited) {
        return IntStream.range(0, distances.size())
                .filter(city -> (visited >> city & 1) == 0)
                .map(city -> distances.get(from).get(city) + shortestRest(distances, city, visited | 1 << city))
                .min()
                .orElse(distances.get(from).get(0));
    }
}
