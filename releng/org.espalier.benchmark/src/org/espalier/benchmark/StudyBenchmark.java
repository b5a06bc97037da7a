package org.espalier.benchmark;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Times whole commands that count designs and run studies, each against the smallest command of its kind. */
public final class StudyBenchmark {
    private static final int ROUNDS = 5;
    private static final int RULES = 50;
    private static final String QUEUE = """
            import espalier.frames.*
            coupled Desk(gap: real) {
              output done: Job
              component arrivals: Generator(Exponential(gap), Exponential(1))
              component station: Station
              connect arrivals.out -> station.in
              connect station.out -> done
            }
            experiment X of Desk {
              vary gap from 1.25 to %s step 0.0001
              replications %d
              until 500
              measure stay: mean of now - job.created on done(job)
              measure waiting: mean of station.queue.waiting.size() over time
            }
            """;

    private final Path folder = Checkout.SCRATCH;
    private int studies;

    private record Job(String name, String model) {}

    private StudyBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        StudyBenchmark benchmark = new StudyBenchmark();
        System.out.println(
                "| Command | Designs | Seconds | Range | Against the first |\n| --- | --- | --- | --- | --- |");
        benchmark.compare(List.of(
                new Job("Count: one choice", "ses S { entity R(v: int in 1..2) }"),
                new Job("Count: 125 choices of 2, rules over two", randomRules(125, 2, 2)),
                new Job("Count: 62 choices of 4, rules over two", randomRules(62, 4, 2)),
                new Job("Count: 115 choices of 2, rules over three", randomRules(115, 2, 3)),
                new Job(
                        "Count: 60 choices of 4, a limit on their sum",
                        family(60, 4, "rule c.map(x => x.v).sum() <= 140")),
                new Job("Count: 58 choices of 4, rules over three", randomRules(58, 4, 3))));
        benchmark.compare(List.of(
                new Job("Study: one run", QUEUE.formatted("1.25", 1)),
                new Job("Study: 100 designs, 100 runs each", QUEUE.formatted("1.2599", 100)),
                new Job("Study: 10,000 designs, one run each", QUEUE.formatted("2.2499", 1))));
    }

    /** Rules between choices that are picked at random, so that their order in the tree is no help. */
    private static String randomRules(int choices, int options, int width) {
        Random random = new Random(1);
        StringBuilder rules = new StringBuilder();
        for (int rule = 0; rule < RULES; rule++) {
            List<String> tests = random.ints(0, choices)
                    .distinct()
                    .limit(width)
                    .mapToObj(choice -> "c[" + choice + "].v " + (random.nextBoolean() ? "==" : "!=") + " "
                            + (1 + random.nextInt(options)))
                    .toList();
            rules.append("rule " + String.join(" and ", tests.subList(1, width)) + " implies " + tests.get(0) + "\n");
        }
        return family(choices, options, rules.toString());
    }

    private static String family(int choices, int options, String rules) {
        return "ses S { entity R { aspect a { component c[i in 0..<%d]: C } } entity C(v: int in 1..%d) %s }"
                .formatted(choices, options, rules);
    }

    /** The jobs take turns, so that a change in the machine's speed meets them all. The first round is not counted. */
    private void compare(List<Job> jobs) throws IOException, InterruptedException {
        double[][] seconds = new double[jobs.size()][ROUNDS];
        String[] designs = new String[jobs.size()];
        for (int round = -1; round < ROUNDS; round++) {
            for (int i = 0; i < jobs.size(); i++) {
                long start = System.nanoTime();
                designs[i] = execute(jobs.get(i));
                seconds[i][Math.max(0, round)] = (System.nanoTime() - start) / 1e9;
            }
        }
        Arrays.stream(seconds).forEach(Arrays::sort);
        for (int i = 0; i < jobs.size(); i++) {
            double median = seconds[i][ROUNDS / 2];
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %.2f | %.2f to %.2f | %.2f |%n",
                    jobs.get(i).name(),
                    designs[i],
                    median,
                    seconds[i][0],
                    seconds[i][ROUNDS - 1],
                    median / seconds[0][ROUNDS / 2]);
        }
    }

    /** Gives the number of designs that a count prints. */
    private String execute(Job job) throws IOException, InterruptedException {
        boolean counts = job.model().startsWith("ses");
        String model =
                Files.writeString(folder.resolve("model.devs"), job.model()).toString();
        Path output = folder.resolve("output");
        List<String> command = counts
                ? List.of("prune", model, "--ses", "S", "--count")
                : List.of(
                        "experiment",
                        model,
                        "--name",
                        "X",
                        "--out",
                        folder.resolve("study" + studies++).toString());
        int status = new ProcessBuilder(Checkout.espalier(command))
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start()
                .waitFor();
        String printed = Files.readString(output).strip();
        if (printed.contains("too many choices together")) {
            return "refused";
        }
        if (status != 0) {
            throw new IOException(job.name() + " failed: " + printed);
        }
        return counts
                ? String.format(
                        Locale.ROOT,
                        "%.2g",
                        new BigDecimal(
                                printed.lines().reduce((first, last) -> last).orElseThrow()))
                : "";
    }
}
