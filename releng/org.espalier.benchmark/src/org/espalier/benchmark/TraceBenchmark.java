package org.espalier.benchmark;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.espalier.debug.events.EventFilter;
import org.espalier.debug.events.EventQuery;
import org.espalier.debug.events.Explanation;
import org.espalier.debug.events.Trace;

/** Measures what the event views ask of a trace of ten million events. */
final class TraceBenchmark {
    private TraceBenchmark() {}

    /** Takes the arguments of a run, to which it adds the trace file. */
    static String measure(List<String> run) throws IOException {
        Path file = Files.createTempFile("espalier", ".trace");
        try {
            List<String> traced = Stream.concat(run.stream(), Stream.of("--trace", file.toString()))
                    .toList();
            Execution.of(Checkout.espalier(traced), Map.of());
            return measure(file);
        } finally {
            Files.delete(file);
        }
    }

    static String measure(Path file) throws IOException {
        long start = System.nanoTime();
        try (Trace trace = new Trace(file)) {
            long last = Iterables.getLast(trace.find(new EventQuery(Long.MAX_VALUE, true, 200, EventFilter.ALL))
                            .events())
                    .id();
            double opening = DebuggerBenchmark.secondsSince(start);
            Random random = new Random(1);
            String jumps = DebuggerBenchmark.times(index -> {
                long before = System.nanoTime();
                long event = 1 + random.nextLong(last);
                trace.find(new EventQuery(event, true, 200, EventFilter.ALL));
                Explanation.chain(trace, trace.get(event), 12);
                return DebuggerBenchmark.secondsSince(before);
            });
            return String.format(
                    Locale.ROOT,
                    "A trace of %.1f million events and %d MB opens in %.0f ms; a jump with its causes takes %s.",
                    last / 1e6,
                    Files.size(file) >> 20,
                    1000 * opening,
                    jumps);
        }
    }
}
