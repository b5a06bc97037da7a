package org.espalier.benchmark;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.espalier.runner.Commands;
import org.espalier.runner.Console;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures the engine and, in the same run, other engines. {@code docs/performance.md} gives the method. */
@Command(
        name = "releng/benchmark",
        sortOptions = false,
        description = "Prints speed, build time and memory as Markdown tables.",
        footer = "With 'debugger', 'studies' or 'cluster' as its first argument, it measures that instead.")
public final class Benchmark implements Runnable {
    private static final String SIMULATION_TIME = "run-seconds|Simulation time";
    private static final int ROUNDS = 3;

    @Parameters(
            paramLabel = "WORKLOAD",
            description = "Such as HI:200:200 or Hold:100000:5000000. Without any, all that the manual reports.")
    private List<Workload> workloads = new ArrayList<>();

    @Option(
            names = "--peer",
            paramLabel = "NAME=COMMAND",
            description = "Another engine. It is run as COMMAND MODEL WIDTH DEPTH, or "
                    + "COMMAND MODEL N UNTIL, and must print 'run-seconds: S' or 'Simulation time: S'.")
    private Map<String, String> peers = new LinkedHashMap<>();

    @Option(
            names = "--devstone-peer",
            paramLabel = "NAME=COMMAND",
            description = "The same, for an engine that is left out of Ring and Hold.")
    private Map<String, String> devStonePeers = new LinkedHashMap<>();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    private Benchmark() {}

    public static void main(String[] arguments) {
        CommandLine command = new CommandLine(new Benchmark()).registerConverter(Workload.class, Workload::parse);
        System.exit(Commands.execute(command, Console.system(), arguments));
    }

    @Override
    public void run() {
        Map<String, String> all = new LinkedHashMap<>(peers);
        all.putAll(devStonePeers);
        List<String> head = new ArrayList<>(List.of(
                "Workload",
                "Million transitions/s",
                "Build, cold",
                "Bytes per atomic",
                "Bytes allocated per transition"));
        all.keySet().forEach(name -> head.add("Times as fast as " + name));
        printHead(head);
        (workloads.isEmpty() ? Workload.STANDARD : workloads).forEach(workload -> printSpeed(workload, all));
        if (workloads.isEmpty()) {
            System.out.println();
            printHead(List.of("Measure", "Result"));
            printScale();
            printThreads();
            printWholeProcess();
        }
    }

    /** The engines take turns, and each ratio is from one round, since a machine's speed drifts. */
    private void printSpeed(Workload workload, Map<String, String> all) {
        List<Execution> own = new ArrayList<>();
        Map<String, List<Double>> ratios = new HashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            Execution trial = trial(1, workload.trialArguments());
            own.add(trial);
            (workload.isSparse() ? peers : all)
                    .forEach((name, command) -> ratios.computeIfAbsent(name, unused -> new ArrayList<>())
                            .add(peer(command, workload).figure(SIMULATION_TIME) / trial.figure("run-seconds")));
        }
        List<String> cells = new ArrayList<>(List.of(
                workload.toString(),
                format("%.1f", median(own, trial -> trial.figure("transitions") / trial.figure("run-seconds") / 1e6)),
                format("%.2f s", median(own, trial -> trial.figure("cold-build-seconds"))),
                format("%.0f", median(own, trial -> trial.figure("bytes-each"))),
                format("%.2f", median(own, trial -> trial.figure("allocated-bytes") / trial.figure("transitions")))));
        all.keySet().forEach(name -> cells.add(ratios.containsKey(name) ? spread(ratios.get(name)) : "not run"));
        printRow(cells);
    }

    private void printScale() {
        Execution million = trial(1, new Workload("Hold", 1_000_000, 1000).trialArguments());
        printRow(List.of(
                "Hold with a million components",
                format("built in %.2f s, ", million.figure("cold-build-seconds"))
                        + format("%.0f bytes each", million.figure("bytes-each"))));
    }

    private void printThreads() {
        Map<String, List<String>> models = new LinkedHashMap<>();
        models.put("Heavy", List.of("Heavy", "Infinity"));
        Stream.of("HI:200:200", "Ring:100000:2000000")
                .forEach(light -> models.put(light, Workload.parse(light).trialArguments()));
        models.forEach((name, arguments) -> {
            List<Execution> single = new ArrayList<>();
            List<Double> gains = new ArrayList<>();
            for (int round = 0; round < ROUNDS; round++) {
                single.add(trial(1, arguments));
                gains.add(single.get(round).figure("run-seconds")
                        / trial(2, arguments).figure("run-seconds"));
            }
            double each = median(single, trial -> 1e6 * trial.figure("run-seconds") / trial.figure("transitions"));
            printRow(List.of(
                    name + format(", with %.3f µs a transition, on 2 threads", each),
                    spread(gains) + " times as fast as on one"));
        });
    }

    private void printWholeProcess() {
        String[] shop = {"shop", "--model", "Shop"};
        printRow(List.of("`espalier run` of the shop example", format("%.2f s", median(() -> espalier(false, shop)))));
        espalier(true, shop);
        printRow(List.of("The same, with the model unchanged", format("%.2f s", median(() -> espalier(true, shop)))));
        double own = median(
                () -> espalier(false, "benchmarks", "--model", "HI", "--set", "width=400", "--set", "depth=400"));
        StringBuilder result = new StringBuilder(format("%.2f s", own));
        peers.forEach((name, command) -> result.append(format(
                        ", %.2f of the whole process of ",
                        own
                                / median(() -> peer(command, new Workload("HI", 400, 400))
                                        .seconds()))
                + name));
        printRow(List.of("`espalier run` of HI:400:400, compiling included", result.toString()));
    }

    private Execution trial(int threads, List<String> arguments) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of(
                "-cp",
                System.getProperty("java.class.path"),
                Trial.class.getName(),
                Checkout.ROOT.resolve("examples/benchmarks").toString(),
                Integer.toString(threads)));
        command.addAll(arguments);
        return Execution.of(command, Map.of());
    }

    private double espalier(boolean cached, String... exampleAndFlags) {
        List<String> command = new ArrayList<>(List.of(
                "run",
                Checkout.ROOT.resolve("examples").resolve(exampleAndFlags[0]).toString()));
        command.addAll(List.of(exampleAndFlags).subList(1, exampleAndFlags.length));
        return Execution.of(Checkout.espalier(command), cached ? Map.of() : Map.of("ESPALIER_CACHE", "off"))
                .seconds();
    }

    private static Execution peer(String command, Workload workload) {
        return Execution.of(
                List.of(
                        "sh",
                        "-c",
                        command + " \"$@\"",
                        "peer",
                        workload.model(),
                        Long.toString(workload.first()),
                        Long.toString(workload.second())),
                Map.of());
    }

    private static double median(DoubleSupplier measurement) {
        return median(DoubleStream.generate(measurement).limit(ROUNDS).boxed().toList(), value -> value);
    }

    private static <T> double median(List<T> rounds, ToDoubleFunction<T> figure) {
        return rounds.stream().mapToDouble(figure).sorted().toArray()[rounds.size() / 2];
    }

    /** The median, with the lowest and the highest. */
    private static String spread(List<Double> ratios) {
        return format("%.2f", median(ratios, ratio -> ratio))
                + format(" (%.2f", Collections.min(ratios))
                + format(" to %.2f)", Collections.max(ratios));
    }

    private static String format(String pattern, double value) {
        return String.format(Locale.ROOT, pattern, value);
    }

    private static void printHead(List<String> cells) {
        printRow(cells);
        printRow(Collections.nCopies(cells.size(), "---"));
    }

    private static void printRow(List<String> cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }
}
