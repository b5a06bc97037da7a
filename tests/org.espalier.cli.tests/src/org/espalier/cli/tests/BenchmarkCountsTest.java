package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.espalier.cli.ModelCache;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The benchmark models do exactly the work that other engines do for them. */
class BenchmarkCountsTest {
    @TempDir
    static Path cache;

    private static Cli run(String model, String... flags) {
        Stream<String> fixed =
                Stream.of("run", Cli.ROOT.resolve("examples/benchmarks").toString(), "--stats", "--model", model);
        return Cli.execute(
                new ModelCache(cache),
                "",
                Stream.concat(fixed, Stream.of(flags)).toArray(String[]::new));
    }

    /** Atomics, internal and external transitions and messages, without the seed's. */
    private static List<Long> counts(Cli run) {
        return List.of(run.stat("atomics") - 1, run.stat("internal") - 1, run.stat("external"), run.stat("messages"));
    }

    @ParameterizedTest
    @CsvSource({"2, 2", "3, 7", "10, 4", "3, 2000"})
    void devStoneCountsFollowTheClosedFormulas(long width, long depth) {
        long n = width - 1;
        long m = depth - 1;
        long triangle = n * (n + 1) / 2;
        long b = m + n * m * (m - 1) / 2;
        long chained = triangle * m + 1;
        long modified = b * (n + triangle) + n * n * m + 1;
        String[] size = {"--set", "width=" + width, "--set", "depth=" + depth};
        assertEquals(Collections.nCopies(4, n * m + 1), counts(run("LI", size)));
        assertEquals(List.of(n * m + 1, chained, chained, chained), counts(run("HI", size)));
        assertEquals(List.of(n * m + 1, chained, chained, chained), counts(run("HO", size)));
        assertEquals(
                List.of(
                        (n + triangle) * m + 1,
                        modified,
                        modified,
                        1 + 2 * n + 2 * n * n * (b - 1) + b * n * (3 * n - 1) / 2),
                counts(run("HOmod", size)));
    }

    @Test
    void devStoneCountsEqualThoseOfXdevs() throws IOException {
        List<String> table =
                Cli.shared("benchmarks/devstone-counts.csv").lines().skip(1).toList();
        assertFalse(table.isEmpty());
        for (String row : table) {
            String[] cells = row.split(",");
            Cli run = run(cells[0], "--set", "width=" + cells[1], "--set", "depth=" + cells[2]);
            assertEquals(Stream.of(cells).skip(3).map(Long::valueOf).toList(), counts(run), row);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Hold, 10000, 200000, 2227, 2224",
        "Hold, 100000, 3000, 317, 317",
        "Hold, 10000, 50000000, 996606, 986499",
        "Hold, 100000, 5000000, 965939, 885674",
        "Ring, 1000, 2500, 2500, 2500"
    })
    void sparseCountsEqualThoseOfAdevs(String model, int n, String until, long transitions, long steps) {
        Cli run = run(model, "--set", "n=" + n, "--until", until);
        assertEquals(
                List.of(transitions, transitions, steps),
                List.of(run.stat("internal"), run.stat("external"), run.stat("steps")));
    }
}
