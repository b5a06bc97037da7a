package org.espalier.lang.tests.syntax;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

/** Texts that parse. The two given here are written in the formatter's style. */
final class Samples {

    static final String SHOP = """
            package shop

            /** A unit of work. Doc comments show in hovers and in the model base. */
            record Job(id: int, size: real)

            atomic Generator(period: real = 3) {
              input stop                       // a port without a type carries signals
              output job: Job
              state next: int = 1

              phase active after period {      // the first phase is the initial one
                output { send job(Job(next, 5)) }
                internal { next += 1 }
                on stop { goto stopped }
              }
              phase stopped                    // no 'after': passive
            }

            atomic Server(speed: real = 1) {
              input in: Job
              output out: Job
              state queue: List<Job> = []

              phase idle {
                on in(job) { queue.add(job); goto busy }
              }
              phase busy after queue.first().size / speed {
                on in(job) { queue.add(job) }  // no goto: the schedule stands
                output { send out(queue.first()) }
                internal {
                  queue.removeFirst()
                  if queue.isEmpty() { goto idle }
                }
              }
            }

            coupled Shop(stages: int = 2) {
              output done: Job
              component source: Generator(period = 3)
              component stage[i in 0..<stages]: Server(speed = 2)

              connect source.job -> stage[0].in
              for i in 1..<stages { connect stage[i - 1].out -> stage[i].in }
              connect stage[stages - 1].out -> done
            }
            """;

    static final String TOUR = """
            package a.b

            import c.D
            import c.*

            const LIMIT: Map<text, List<int?>> = {"a\\n": [1, -2], "b": []}
            native const PI: real
            native type Box<T: Number>
            native function apply<T>(var x: T, f: (T, int) => T = g): T
            enum Colour { red, green }
            enum Empty {}

            union Tree<T> {
              Leaf, Stump
              Node(left: Tree<T>, right: Tree<T>)
            }

            /**
             * Counts leaves.
             */
            function size(tree: Tree<int>): int = match tree {
              case Tree.Leaf, Stump => 1
              case Node(l, r) when not l == r =>
                size(l) + size(r)
              else => - -1.5e3
            }

            function walk(
              xs: List<int>,
              n: int = 2,
            ): bool {
              var log = xs
                .map(x => x * (n - 1))
                .fold(
                  0,
                  (a, b) => a +
                    b
                )
              log[0] += f<int>(n = 1).size % 2
              log [1.abs(), "a"[0]]
              let sign = if n < 0
                then -1
                else 1
              for i in 0..<n - 1 { while true { break; continue } }
              if n >= 1 and
                n != 3 implies false {
                assert n > 0, "positive"; // checked
                // alone
              } else if n <= 0 or (n / 2).odd() {} else {
                match n {
                  case -1, 0 => { return false }
                  else => log.add(/* last */ n)
                }
              }
              return {1, 2}.contains(n)
            }

            atomic Timer<T> {
              input set: T
              start { goto idle after 1 }
              phase idle
              confluent internal first
              on set() when now > 1 { send tick }
              external {}
            }

            coupled Grid(n: int) {
              component cell[x in 1..n, n][2]: a.Timer<int>()
              if n > 1 { connect a -> cell[1, 2][0].set, b } else {}
              select cell[1], other
            }
            """;

    private Samples() {}

    /** These two, and every model that the project ships. */
    static List<Named<String>> all() throws IOException {
        List<Named<String>> samples = new ArrayList<>(List.of(Named.of("shop", SHOP), Named.of("tour", TOUR)));
        Path root = Path.of(System.getProperty("espalier.root"));
        for (Path folder : List.of(root.resolve("examples"), root.resolve("bundles"))) {
            for (Path file : modelsIn(folder)) {
                Path name = root.relativize(file);
                if (!name.toString().replace('\\', '/').contains("/target/")) {
                    samples.add(Named.of(name.toString(), Files.readString(file)));
                }
            }
        }
        return samples;
    }

    private static List<Path> modelsIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".devs"))
                    .sorted()
                    .toList();
        }
    }
}
