package org.espalier.debug.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.espalier.debug.protocol.BreakpointSpec;

/** A model's text in a file, whose lines are found by what they say. */
record Sample(Path file, String text) {
    /** Jobs leave the source at 3, 6, 9 and so on. Each takes 2.5 at a server, and so leaves the line at 8, 11, 14. */
    static final String LINE = """
            package works
            record Job(id: int, size: real)
            function half(x: real): real {
              let halved = x / 2
              return halved
            }
            atomic Source {
              input stop
              output job: Job
              state made = 0
              phase running after 3 {
                output {
                  send job(Job(made + 1, 5))
                }
                internal {
                  made += 1
                }
                on stop { goto stopped }
              }
              phase stopped
            }
            atomic Server(name: text = "plain") {
              input in: Job
              output out: Job
              state queue: List<Job>
              state work = 0.0
              on in(job) {
                queue.add(job)
                work = half(job.size)
                goto busy
              }
              phase idle
              phase busy after work {
                output { send out(queue.first()) }
                internal {
                  log "served " + queue.removeFirst().id
                  goto idle
                }
              }
            }
            coupled Row {
              input in: Job
              output out: Job
              component stage[i in 0..<2]: Server
              connect in -> stage[0].in
              connect stage[0].out -> stage[1].in
              connect stage[1].out -> out
            }
            coupled Line(title: text = "", motto: text? = "haste") {
              input extra: Job
              output done: Job
              component source: Source
              component row: Row
              connect source.job -> row.in
              connect extra -> row.in
              connect row.out -> done
            }
            """;

    static Sample in(Path folder, String text) throws IOException {
        return new Sample(Files.writeString(folder.resolve("a model.devs"), text), text);
    }

    int line(String words) {
        return (int) text.substring(0, text.indexOf(words) + 1).lines().count();
    }

    BreakpointSpec breakpoint(String words, String instance, String condition, String hits) {
        return BreakpointSpec.atLine(file.toString(), line(words), 0)
                .in(instance)
                .when(condition, hits);
    }
}
