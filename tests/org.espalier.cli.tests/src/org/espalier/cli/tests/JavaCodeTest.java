package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Java code inside models, and models exported as Java. */
class JavaCodeTest {
    private static final Path EXAMPLE = Cli.ROOT.resolve("examples/java");

    @TempDir
    static Path folder;

    private static Path libraries;
    private static String classes;

    /** An exported project holds the jars that Java code is compiled against. */
    @BeforeAll
    static void compileTheExample() throws IOException {
        Path project = folder.resolve("shop");
        assertEquals(
                0,
                Cli.execute(
                                "export",
                                Cli.ROOT.resolve("examples/shop").toString(),
                                "--model",
                                "Shop",
                                "--out",
                                project.toString())
                        .status());
        libraries = project.resolve("lib");
        classes = javac(EXAMPLE.resolve("src"), List.of(libraries.resolve("espalier-engine.jar")));
    }

    private static String javac(Path sources, List<Path> jars) throws IOException {
        Path out = Files.createTempDirectory(folder, "classes");
        try (Stream<Path> files = Files.walk(sources)) {
            Stream<String> options = Stream.of(
                    "-encoding",
                    "UTF-8",
                    "-proc:none",
                    "-Xlint:rawtypes,unchecked",
                    "-Werror",
                    "-d",
                    out.toString(),
                    "-cp",
                    jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
            String[] arguments = Stream.concat(
                            options, files.map(Path::toString).filter(name -> name.endsWith(".java")))
                    .toArray(String[]::new);
            assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
        }
        return out.toString();
    }

    private static String java(String classPath, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-cp", classPath));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), output);
        return output;
    }

    @Test
    void theExampleRunsItsJavaAtomicAndFunction() {
        Cli run = Cli.execute("run", EXAMPLE.toString(), "--model", "Smoothing", "--classpath", classes);
        assertEquals(List.of("1,smooth,2", "2,smooth,3", "3,smooth,6"), run.rows());
    }

    @Test
    void theEngineJarAloneRunsAJavaProgram() throws IOException, InterruptedException {
        String classPath = classes + File.pathSeparator + libraries.resolve("espalier-engine.jar");
        assertEquals(
                List.of("1.0: 2.0", "2.0: 3.0", "3.0: 6.0"),
                java(classPath, "signals.Standalone").lines().toList());
    }

    @Test
    void valuesCrossToJavaAndBack() throws IOException {
        Path sources = Files.createDirectories(folder.resolve("twins/acme"));
        Files.writeString(sources.resolve("Jobs.java"), """
                package acme;
                import java.util.*;
                import org.espalier.engine.*;
                public final class Jobs {
                    public enum Rank { VERY_LOW, HIGH }
                    public record Job(long id, Rank rank, List<Job> parts) {}
                    public static Map<String, Optional<Job>> split(Job job, Set<Double> weights) {
                        return new TreeMap<>(Map.of("first" + weights, job.parts().stream().findFirst(), "none", Optional.empty()));
                    }
                    public static String fail(boolean checked) throws Exception {
                        if (checked) { throw new java.io.IOException("no luck"); }
                        return null;
                    }
                    public static final class Echo<T> extends Atomic {
                        private static final Ports PORTS = new Ports();
                        private static final Port<Object> IN = PORTS.input("in", MessageType.object());
                        private static final Port<Object> OUT = PORTS.output("out", MessageType.object());
                        private List<Object> held;
                        public Echo() { super(PORTS); }
                        protected void external() { held = messages(IN); holdFor(1); }
                        protected void output() { held.forEach(value -> send(OUT, value)); }
                    }
                }""");
        String twins = javac(sources, List.of(libraries.resolve("espalier-engine.jar")));
        String declarations = """
                import espalier.basic.*
                enum Rank java "acme.Jobs.Rank" { veryLow, high }
                record Job(id: int, rank: Rank, parts: List<Job> = []) java "acme.Jobs.Job"
                record Plain(n: int)
                function split(acme: Job, weights: Set<real>): Map<text, Job?> java "acme.Jobs.split"
                function fail(checked: bool): text java "acme.Jobs.fail"
                atomic Echo<T> java "acme.Jobs.Echo" { input in: T; output out: T }
                coupled Via<T>(value: T) { output out: text; component s: Script([Timed(0, value)]); component e: Echo<T>
                  connect s.out -> e.in; connect e.out(x) -> out("" + x) }
                """;
        assertEquals(
                List.of("{\"first[0.5]\": Job(id=2, rank=veryLow, parts=[]), \"none\": none}"),
                Cli.run(
                                declarations
                                        + "atomic M { start { log split(Job(1, high, [Job(2, veryLow)]), {0.5}) } }",
                                "--classpath",
                                twins)
                        .logged());
        assertEquals(
                List.of("1,out,3", "1,out,[high]", "1,out,Plain(n=1)"),
                Cli.run(
                                declarations
                                        + "coupled M { output out: text; component a: Via(3); component b: Via([high]); component c: Via(Plain(1))\n"
                                        + "connect a.out -> out; connect b.out -> out; connect c.out -> out }",
                                "--classpath",
                                twins)
                        .rows());
        Cli.run(declarations + "atomic M { start { log fail(true) } }", "--classpath", twins)
                .assertFails(3, "m.devs:6:1: error: java.io.IOException: no luck (in M at time 0)");
        Cli.run(declarations + "atomic M { start { log fail(false) } }", "--classpath", twins)
                .assertFails(3, "Java code gave null");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            atomic M java "signals.Missing" {}                                  | 1 | the Java class signals.Missing is not on the --classpath
            atomic M java "signals.MovingAverage" {}                            | 1 | does not fit its declaration
            atomic M java "x(); System.exit(1" {}                               | 1 | expected a class with its package
            atomic M java "signals.MovingAverage" { phase p }                   | 1 | declares only its ports
            atomic M(n: int = 1) java "signals.MovingAverage" { input inn }     | 3 | signals.MovingAverage has no input 'inn'
            atomic M(n: int = 1) java "signals.MovingAverage" { input in: int } | 3 | carries real
            function f(x: real): int java "java.lang.Math.cbrt"; atomic M { start { log f(1) } } | 1 | cannot convert from double to long
            """)
    void mismatchesPointAtTheDeclaration(String text, int status, String message) {
        Cli run = Cli.run(text, "--classpath", classes);
        run.assertFails(status, message);
        assertTrue(run.err().startsWith("m.devs:1:"), run.err());
    }

    @ParameterizedTest
    @CsvSource({
        "bank, Bank, --seed=7",
        "conformance, DynamicStructure, --seed=0",
        "conformance, LifeGlider, --until=8",
        "java, Smoothing, --set=window=3"
    })
    void anExportedProjectPrintsWhatRunPrints(String example, String model, String flag)
            throws IOException, InterruptedException {
        Path project = folder.resolve(model);
        String source = Cli.ROOT.resolve("examples").resolve(example).toString();
        assertEquals(
                0,
                Cli.execute("export", source, "--model", model, "--classpath", classes, "--out", project.toString())
                        .status());
        List<Path> jars;
        try (Stream<Path> files = Files.list(project.resolve("lib"))) {
            jars = files.toList();
        }
        String pom = Files.readString(project.resolve("pom.xml"));
        jars.forEach(jar -> assertTrue(pom.contains("/lib/" + jar.getFileName() + "</systemPath>"), pom));
        String classPath = javac(project.resolve("src/main/java"), jars) + File.pathSeparator + project.resolve("lib")
                + File.separator + "*";
        assertEquals(
                Cli.execute("run", source, "--model", model, "--classpath", classes, flag)
                        .out(),
                java(classPath, "espalier.model.Main", flag));
        Cli.execute("export", source, "--model", model, "--out", project.toString())
                .assertFails(2, "nothing is overwritten");
    }
}
