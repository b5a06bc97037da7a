package org.espalier.ui.tests;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The texts of 1,000 files of 100 lines. All use the first. Each of the others builds on the one before it in its
 * package, or on the first of the package before.
 */
final class LargeWorkspace {
    static final int FILES = 1000;

    private static final int FILES_IN_A_PACKAGE = 20;
    private static final String COMMON = """
            package common

            record Job(id: int, size: real, created: real)

            coupled Plant0 {
              input in: Job
              output out: Job
              component delay: espalier.basic.Delay<Job>(1)

              connect in -> delay.in
              connect delay.out -> out
            }
            """;

    /** '#' is the file's number. */
    private static final String BODY = """
            const LIMIT#: int = 10 + # % 7

            enum Grade# { poor#, fair#, good# }

            /** What a station has seen so far. */
            record Tally#(count: int = 0, work: real = 0, worst: real = 0)

            function added#(tally: Tally#, job: Job): Tally# {
              let stay = job.size + job.created
              if stay > tally.worst { return Tally#(tally.count + 1, tally.work + job.size, stay) }
              return Tally#(count = tally.count + 1, work = tally.work + job.size, worst = tally.worst)
            }

            function grade#(job: Job): Grade# = if job.size < 1 then good# else if job.size < 3 then fair# else poor#

            /** Makes jobs at random times. */
            atomic Source#(meanGap: real = 2) {
              input stop
              output out: Job
              state made = 0

              phase running after exponential(meanGap) {
                output { send out(Job(made, uniform(0.5, 4), now)) }
                internal { made += 1 }
                on stop { goto stopped }
              }
              phase stopped
            }

            /** Serves the smallest job first, and drops what it has no room for. */
            atomic Station#(speed: real, room: int = LIMIT#) {
              input in: Job
              output out: Job
              output dropped: int
              state waiting: List<Job>
              state tally = Tally#()
              state lost = 0

              on in(job) when waiting.size() >= room { lost += 1 }
              on in(job) {
                waiting.add(job)
                tally = added#(tally, job)
              }

              phase idle {
                external {
                  if not waiting.isEmpty() { goto busy }
                }
              }
              phase busy after waiting.first().size / speed {
                output {
                  match grade#(waiting.first()) {
                    case poor# => send dropped(waiting.first().id)
                    else => send out(waiting.first())
                  }
                }
                internal {
                  waiting.removeFirst()
                  waiting = waiting.sortedBy(job => job.size)
                  if waiting.isEmpty() { goto idle }
                }
              }
            }

            """;

    private static final String PLANT = """
            /** A row of stations, in front of the plant before it. */
            coupled Plant#(stages: int = 3) {
              input in: Job
              output out: Job
              component source: Source#(meanGap = 3)
              component stage[i in 0..<stages]: Station#(speed = 1 + i)
              component rest: Plant@

              connect in -> stage[0].in, source.stop
              connect source.out -> stage[0].in
              for i in 1..<stages { connect stage[i - 1].out -> stage[i].in }
              connect stage[stages - 1].out -> rest.in
              connect rest.out -> out
            }

            function mean#(jobs: List<Job>): real {
              var total = 0.0
              for job in jobs { total += job.size }
              return total / max(1, jobs.size())
            }
            """;

    private LargeWorkspace() {}

    static String nameOf(int file) {
        return packageOf(file) + "/file" + file + ".devs";
    }

    static String textOf(int file) {
        String header = file == 0
                ? COMMON
                : "package %s\n\nimport common.Job\nimport %s.*\n\n"
                        .formatted(packageOf(file), packageOf(foundationOf(file)));
        String text = header + declarations(file, BODY + (file == 0 ? "" : PLANT));
        StringBuilder filled = new StringBuilder(text);
        for (long line = text.lines().count(); line < 100; line++) {
            filled.append(declarations(file, "const STEP#_" + line + ": real = LIMIT# * 0." + line + "\n"));
        }
        return filled.toString();
    }

    /** One file of 2,000 lines. */
    static String longText() {
        return textOf(FILES)
                + IntStream.range(FILES + 1, FILES + 24)
                        .mapToObj(file -> declarations(file, BODY + PLANT.replace("@", "" + FILES)))
                        .collect(Collectors.joining());
    }

    private static String declarations(int file, String pattern) {
        return pattern.replace("#", Integer.toString(file)).replace("@", Integer.toString(foundationOf(file)));
    }

    private static int foundationOf(int file) {
        return Math.max(0, file % FILES_IN_A_PACKAGE == 0 ? file - FILES_IN_A_PACKAGE : file - 1);
    }

    private static String packageOf(int file) {
        return file == 0 ? "common" : "site" + file / FILES_IN_A_PACKAGE;
    }
}
