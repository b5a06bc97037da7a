package org.espalier.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Times a cluster of real processes on loopback, with TLS. */
public final class ClusterBenchmark {
    private static final int HEAVY_RUNS = 300;
    private static final double HEAVY_SECONDS = 0.11;
    private static final int EMPTY_RUNS = 60_000;
    private static final int STEPS = 16_000;
    private static final String MODELS = """
            atomic Grinder(work: int) {
              state x: real = 0
              start { for i in 0..<work { x += sqrt(real(i)) } }
            }
            experiment Grind(amount: int, runs: int) of Grinder(amount) { replications runs  measure x: last of x }

            atomic Player(serves: bool) {
              input in: int
              output out: int
              state ball = 0
              start { if serves { goto hitting } }
              phase waiting { on in(n) { ball = n; goto hitting } }
              phase hitting after 1 { output { send out(ball + 1) } internal { goto waiting } }
            }
            coupled Rally {
              component a: Player(true)
              component b: Player(false)
              connect a.out -> b.in
              connect b.out -> a.in
            }
            """;

    private final Path folder = Checkout.SCRATCH;
    private final List<Process> workers = new ArrayList<>();
    private int studies;

    /** How far a study is, and the seconds that have passed on the clock and on each side's processors. */
    private record Reading(long runs, double wall, double coordinator, double worker) {
        Reading since(Reading start) {
            return new Reading(
                    runs - start.runs, wall - start.wall, coordinator - start.coordinator, worker - start.worker);
        }
    }

    private ClusterBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        ClusterBenchmark benchmark = new ClusterBenchmark();
        try {
            benchmark.prepare();
            System.out.println("| Figure | Value |\n| --- | --- |");
            benchmark.measureStudies();
            benchmark.measureSteps();
        } finally {
            ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly);
        }
    }

    private void prepare() throws IOException, InterruptedException {
        int port = IntStream.range(20_000, 30_000)
                .filter(first -> IntStream.of(0, 1, 100, 101).allMatch(offset -> isFree(first + offset)))
                .findFirst()
                .orElseThrow();
        Files.writeString(folder.resolve("m.devs"), MODELS);
        Files.writeString(folder.resolve("placement"), "north = a\nsouth = b\n");
        Files.writeString(folder.resolve("cluster"), "keys = keys\nworkers = localhost:" + port + ".." + (port + 1));
        Process keys = start("keys keys");
        lineWith("version control", keys);
        keys.waitFor();
    }

    private void measureStudies() throws IOException, InterruptedException {
        addWorker("--threads 1");
        List<Reading> empty = study(0, EMPTY_RUNS);
        // The first half warms up the JVMs, and the last reading comes after the work.
        Reading steady = empty.get(Math.max(empty.size() / 2, empty.size() - 2)).since(empty.get(empty.size() / 2 - 1));
        print("An empty run: time", "%.2f ms", 1e3 * steady.wall() / steady.runs());
        print("An empty run: the coordinator's processor time", "%.2f ms", 1e3 * steady.coordinator() / steady.runs());
        print("An empty run: the worker's processor time", "%.2f ms", 1e3 * steady.worker() / steady.runs());

        long trialWork = 20_000_000;
        long work = (long) (trialWork * HEAVY_SECONDS / secondsARun(trialWork, 30));
        double one = secondsARun(work, HEAVY_RUNS);
        addWorker("--threads 1");
        secondsARun(work, 30);
        double two = secondsARun(work, HEAVY_RUNS);
        print("A heavy run, on one worker", "%.0f ms", 1e3 * one);
        print("Two workers against one", "%.2f times", one / two);
    }

    private void measureSteps() throws IOException, InterruptedException {
        for (Process worker : workers) {
            worker.destroy();
            worker.waitFor();
        }
        addWorker("--host north m.devs");
        addWorker("--host south m.devs");
        // The difference of a long and a short run leaves out the coordinator's warming up.
        secondsOfRally(STEPS / 2);
        double difference = secondsOfRally(STEPS) - secondsOfRally(STEPS / 2);
        print("A step that takes a message from one host to another", "%.2f ms", 1e3 * difference / (STEPS / 2));
    }

    private double secondsOfRally(int steps) throws IOException {
        Process run =
                start("run m.devs --model Rally --cluster cluster --placement placement --stats --until " + steps);
        return Double.parseDouble(lineWith("run-seconds", run).split(" ")[1]);
    }

    /** From the moment that the coordinator has joined, to the last result. */
    private double secondsARun(long work, int runs) throws IOException, InterruptedException {
        List<Reading> readings = study(work, runs);
        return readings.get(readings.size() - 1).since(readings.get(0)).wall() / runs;
    }

    private List<Reading> study(long work, int runs) throws IOException, InterruptedException {
        Process study = start("experiment m.devs --name Grind --cluster cluster --set amount=" + work + " --set runs="
                + runs + " --out study" + studies++);
        lineWith("cluster:", study);
        List<Reading> readings = new ArrayList<>(List.of(read(0, study)));
        for (String line = ""; !line.endsWith("done"); ) {
            line = lineWith("progress:", study);
            readings.add(read(Long.parseLong(line.split(" ")[1]), study));
        }
        study.waitFor();
        return readings;
    }

    private Reading read(long runs, Process coordinator) {
        return new Reading(
                runs, System.nanoTime() / 1e9, processorSeconds(coordinator), processorSeconds(workers.get(0)));
    }

    private void addWorker(String flags) throws IOException {
        Process worker = start("worker --cluster cluster " + flags);
        workers.add(worker);
        lineWith("listening", worker);
    }

    private Process start(String arguments) throws IOException {
        return new ProcessBuilder(Checkout.espalier(List.of(arguments.split(" "))))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
    }

    private static String lineWith(String text, Process process) throws IOException {
        BufferedReader lines = process.inputReader(StandardCharsets.UTF_8);
        StringBuilder skipped = new StringBuilder();
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            if (line.contains(text)) {
                return line;
            }
            skipped.append(line).append('\n');
        }
        throw new IOException("a process ended without '" + text + "':\n" + skipped);
    }

    private static double processorSeconds(Process process) {
        return process.info()
                .totalCpuDuration()
                .map(time -> time.toNanos() / 1e9)
                .orElse(Double.NaN);
    }

    private static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getByName("127.0.0.1"))) {
            return socket.isBound();
        } catch (IOException e) {
            return false;
        }
    }

    private static void print(String figure, String format, double value) {
        System.out.println("| " + figure + " | " + String.format(Locale.ROOT, format, value) + " |");
    }
}
