package org.espalier.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The table that a benchmark in the workbench leaves for {@code releng/benchmark-ide} to print. */
final class Timings {
    private final List<String> rows =
            new ArrayList<>(List.of("| Measure | First | Median | Slowest |", "| --- | --- | --- | --- |"));

    /** One round of a measure. */
    interface Timed {
        Duration take() throws Exception;
    }

    void report(String measure, int rounds, Timed timed) throws Exception {
        List<Long> times = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            times.add(timed.take().toMillis());
        }
        long first = times.get(0);
        Collections.sort(times);
        add(String.format(
                Locale.ROOT,
                "| %s | %,d ms | %,d ms | %,d ms |",
                measure,
                first,
                times.get(rounds / 2),
                times.get(rounds - 1)));
    }

    void add(String row) {
        rows.add(row);
    }

    void write() throws IOException {
        Files.write(Path.of(System.getProperty("espalier.root"), ".build", "ide-benchmark.md"), rows);
    }
}
