package org.espalier.cluster.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * Holds the later runs of a study until a test lets them go, and tells which process has them. So a test can kill a
 * process in the middle of a run without counting on time. The study needs a Java class, a resource and a data file.
 */
record Gate(Path folder) {
    private static final String JAVA = """
            package acme;

            import java.io.IOException;
            import java.nio.file.Files;
            import java.nio.file.Path;

            public final class Gate {
                private static final long LOAD = System.nanoTime();

                public static boolean isOpen(String folder) throws IOException {
                    if (Files.exists(Path.of(folder, "open"))) {
                        return true;
                    }
                    Files.write(Path.of(folder, ProcessHandle.current().pid() + "_" + LOAD), new byte[0]);
                    java.util.concurrent.locks.LockSupport.parkNanos(200_000);
                    return false;
                }

                public static long bonus() throws IOException {
                    return Long.parseLong(new String(Gate.class.getResourceAsStream("bonus.txt").readAllBytes()));
                }
            }
            """;

    private static final String MODEL = """
            import espalier.tsplib.*

            function isOpen(folder: text): bool java "acme.Gate.isOpen"
            function bonus(): int java "acme.Gate.bonus"

            const ABSENT = textOfFile("data/absent.txt")

            atomic Walker(n: int, gate: text = "", file: text = "data/five.txt", width: real = 1) {
              output score: real
              state length = textOfFile(file).size()
              phase waiting after 1 {
                internal { if gate == "" or n <= 6 or isOpen(gate) { goto done } }
              }
              phase done after 0 {
                output {
                  if n < 0 { log ABSENT }
                  send score(length + bonus() + 1000 / n + normal(0, width))
                }
                internal { goto idle }
              }
              phase idle
            }

            experiment Sweep(marks: text = "", path: text = "data/five.txt") of Walker(gate = marks, file = path) {
              vary n in 1..20
              until 1e9
              measure score: last on score
            }

            experiment Hunt of Walker {
              vary n in -4..9
              vary width from 1 to 9
              search budget 60
              replications 3
              measure score: last on score
              minimize score
            }
            """;

    static Gate install(Site site) throws IOException {
        site.write("m.devs", MODEL);
        site.write("data/five.txt", "12345");
        site.write("classes/acme/bonus.txt", "70000");
        String source = site.write("Gate.java", JAVA).toString();
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-d", site.home("classes").toString(), source));
        return new Gate(Files.createDirectory(site.home("gate")));
    }

    /** The command for the study, without the flags that say where it runs. */
    String sweep() {
        return "experiment m.devs --name Sweep --classpath classes --set marks=" + folder;
    }

    /** For how many coordinators a run has waited in a process. The classes are loaded anew for each. */
    long studiesHeldIn(Child process) throws IOException {
        try (Stream<Path> marks = Files.list(folder)) {
            return marks.filter(mark -> mark.getFileName().toString().startsWith(process.pid() + "_"))
                    .count();
        }
    }

    /** It also forgets who has waited. */
    void close() throws IOException {
        try (Stream<Path> marks = Files.list(folder)) {
            for (Path mark : marks.toList()) {
                Files.delete(mark);
            }
        }
    }

    void open() throws IOException {
        Files.createFile(folder.resolve("open"));
    }
}
