package org.espalier.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.NextArguments;
import org.espalier.debug.events.EventFilter;
import org.espalier.debug.events.EventQuery;
import org.espalier.debug.protocol.BreakpointSpec;
import org.espalier.debug.protocol.Move;
import org.espalier.debug.protocol.SimulationServer;

/** Measures {@code espalier dap} from outside, as an editor meets it. Arguments pick workloads by name. */
public final class DebuggerBenchmark {
    private static final int ROUNDS = Integer.getInteger("rounds", 3);
    private static final int STEPS = 20;
    private static final Path EXAMPLES = Checkout.ROOT.resolve("examples");

    /** Each has breakpoints that are armed, but never hit. */
    private static final List<Case> CASES = List.of(
            new Case("Bank", "bank", "--set customers=840000", "phase Clerk.reporting in nobody"),
            new Case("HI", "benchmarks/devstone.devs", "--set width=400 --set depth=400", "port Level.out in nobody"),
            new Case("Ring", "benchmarks/sparse.devs", "--until 20000000", "time 30000000"),
            new Case("Hold", "benchmarks/sparse.devs", "--until 20000000", "port Holder.in in nobody"),
            new Case("Heavy", "benchmarks/heavy.devs", "--set steps=50", "time 1000"));

    private record Case(String model, String path, String flags, String breakpoint) {
        List<String> run(String... more) {
            return Stream.of(
                            List.of("run", EXAMPLES.resolve(path).toString(), "--model", model),
                            List.of(flags.split(" ")),
                            List.of(more))
                    .flatMap(List::stream)
                    .toList();
        }
    }

    private DebuggerBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        System.out.println(
                "| Workload | Million events | Plain run | Debug run, times as long | Step | Step back | Far jump | Views | Peak memory |");
        System.out.println("| --- | --- | --- | --- | --- | --- | --- | --- | --- |");
        for (Case workload : CASES) {
            if (arguments.length == 0 || List.of(arguments).contains(workload.model())) {
                measure(workload);
            }
        }
        if (arguments.length == 0 || List.of(arguments).contains("Trace")) {
            System.out.println("\n" + TraceBenchmark.measure(CASES.get(0).run()));
        }
    }

    private static void measure(Case workload) throws IOException {
        double[] plain = new double[ROUNDS];
        double[] ratios = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            plain[round] = Execution.of(Checkout.espalier(workload.run("--stats")), Map.of())
                    .figure("run-seconds");
            try (DebugSession session = new DebugSession(workload.run())) {
                SimulationServer server = session.server();
                server.setAllBreakpoints(new SimulationServer.Breakpoints(
                                List.of(BreakpointSpec.parse(workload.breakpoint(), "", ""))))
                        .join();
                ratios[round] = session.seconds(() -> server.continue_(new ContinueArguments())) / plain[round];
                if (round == ROUNDS - 1) {
                    Arrays.sort(plain);
                    Arrays.sort(ratios);
                    System.out.println(String.format(
                            Locale.ROOT,
                            "| %s | %.1f | %.2f s | %.2f (%.2f to %.2f) | %s | %s |",
                            workload.model(),
                            server.moment().join().lastEvent() / 1e6,
                            plain[ROUNDS / 2],
                            ratios[ROUNDS / 2],
                            ratios[0],
                            ratios[ROUNDS - 1],
                            responses(session),
                            session.peakMemory()));
                }
            }
        }
    }

    /** At the end of the run. */
    private static String responses(DebugSession session) {
        SimulationServer server = session.server();
        long events = server.moment().join().lastEvent();
        Random random = new Random(1);
        // Nobody presses a key in the moment of a stop.
        LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(2));
        String back = times(index -> session.secondsToShow(
                () -> server.move(Move.by(index % 2 == 0 ? Move.Unit.STATEMENT : Move.Unit.TRANSITION, true))));
        String forward = times(index -> session.secondsToShow(() -> server.next(new NextArguments())));
        String views = times(index -> {
            long start = System.nanoTime();
            server.components(new SimulationServer.Children("", 0, 200)).join();
            server.agenda(new SimulationServer.Count(200)).join();
            server.events(new EventQuery(server.moment().join().event(), true, 200, EventFilter.ALL))
                    .join();
            return secondsSince(start);
        });
        String jump =
                times(index -> session.secondsToShow(() -> server.move(Move.toEvent(1 + random.nextLong(events)))));
        return String.join(" | ", forward, back, jump, views);
    }

    static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }

    /** The median, and the longest. */
    static String times(IntToDoubleFunction trial) {
        double[] seconds = IntStream.range(0, STEPS).mapToDouble(trial).sorted().toArray();
        return String.format(Locale.ROOT, "%.0f (%.0f) ms", 1000 * seconds[STEPS / 2], 1000 * seconds[STEPS - 1]);
    }
}
