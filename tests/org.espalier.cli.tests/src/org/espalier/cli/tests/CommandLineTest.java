package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.espalier.cli.ModelCache;
import org.espalier.runner.ExitStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Flags, files, formats and exit statuses. */
class CommandLineTest {
    private static final String ECHO = """
            record Job(id: int, name: text = "n" + id)
            union Shape { Dot, Box(side: real) }
            enum Color { red, green }
            atomic M(n: int = 1, rate: real = n * 0.5, label: text = "", jobs: List<Job> = [], shape: Shape? = none, by: Map<Color, bool> = {}) {
              output o: text
              phase p after 1 { output { send o([n, rate] + label + jobs + shape + by) }; internal { goto q } }
              phase q
            }""";

    @TempDir
    Path folder;

    private String file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @Test
    void setsParametersOfEveryType() {
        Cli run = Cli.run(
                ECHO,
                "--set",
                "n=3",
                "--set",
                "label=a=b",
                "--set",
                "jobs=[Job(1), Job(name=\"x\", id=2)]",
                "--set",
                "shape=Box(2)",
                "--set",
                "by={Color.red: true}");
        assertEquals(
                List.of(
                        "1,o,\"[3, 1.5]a=b[Job(id=1, name=\"\"n1\"\"), Job(id=2, name=\"\"x\"\")]Box(side=2){red: true}\""),
                run.rows());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --set m=1            | --set m=1: there is no 'm'; there are: n, rate
            --set n=1.5          | --set n=1.5: expected a whole number
            --set n              | expected NAME=VALUE
            --set jobs=[Job()]   | 'id' needs a value
            --set by={blue:true} | expected red or green, but found 'blue
            --until soon         | --until: expected a time
            --until=-1           | a time cannot be negative
            --resolution 0.5     | a power of ten
            --threads 0          | at least 1
            --realtime 0         | a positive number
            --format xml         | --format
            --untill 3           | Possible solutions: --until
            --input missing.csv  | cannot read missing.csv: there is no such file
            --trace-from 1       | need --trace FILE
            --classpath none.jar | there is no none.jar
            """)
    void wrongUsageExitsWithTwo(String flags, String message) {
        Cli run = Cli.run(ECHO, flags.split(" "));
        run.assertFails(ExitStatus.WRONG_USAGE, message);
        assertEquals("", run.out());
    }

    @Test
    void theModelMustBeKnownUniqueAndComplete() throws IOException {
        file("a/one.devs", "package one atomic Same {} atomic Needy(n: int) {} atomic Box<T> {}");
        file("b/two.devs", "package two atomic Same {}");
        String all = folder.toString();
        Cli.execute("run", all, "--model", "Sane").assertFails(2, "there is no model 'Sane'; did you mean 'Same'?");
        Cli.execute("run", all, "--model", "Same").assertFails(2, "there are 'one.Same' and 'two.Same'");
        Cli.execute("run", all, "--model", "Needy").assertFails(2, "'n' needs a value");
        Cli.execute("run", all, "--model", "Box").assertFails(2, "'Box' is generic");
        assertEquals(
                List.of(),
                Cli.execute("run", all, folder.resolve("a/one.devs").toString(), "--model", "two.Same")
                        .rows());
    }

    @Test
    void checkPrintsProblemsOnStandardError() throws IOException {
        String warned = file("w.devs", "atomic A {\n  phase a\n  phase b\n}");
        assertEquals(
                new Cli(0, "", warned + ":3:9: warning: the phase 'b' is unreachable: no 'goto' leads to it\n"),
                Cli.execute("check", warned));
        String wrong = file("e.devs", "const A: int = \"x\"");
        assertEquals(
                new Cli(1, "", wrong + ":1:16: error: 'A' must be int, but this is text\n"),
                Cli.execute("check", wrong));
        Cli.execute("run", wrong, "--model", "A").assertFails(1, ":1:16: error: ");
        Cli.execute("check", folder.resolve("missing.devs").toString()).assertFails(2, "there is no such file");
        assertEquals(new Cli(0, "", ""), Cli.execute("check", file("empty.devs", "")));
    }

    @Test
    void helpAndUsage() {
        assertTrue(Cli.execute("--help").out().contains("check"));
        assertTrue(Cli.execute("run", "--help").out().contains("--until"));
        Cli.execute().assertFails(2, "Missing required subcommand");
        Cli.execute("run", "x.devs").assertFails(2, "--model");
    }

    @Test
    void stackTracesOnlyComeWhenAskedFor() {
        assertTrue(
                Cli.run("atomic M { start { log 1 / 0 } }", "--verbose").err().contains("\tat "));
    }

    @Test
    void csvGuardsFormulasAndJsonIsExact() {
        String model = """
                record R(x: real, tags: Set<text>, next: R?)
                union U { A(n: int), B }
                atomic M {
                  output t: text; output n: real; output r: Map<int, R>; output u: List<U>; output s
                  phase p after 0.1 {
                    output {
                      send s; send u([A(1), B]); send r({1: R(infinity, {"é"}, none)}); send n(-1)
                      send t("=1+1"); send t("@x"); send t("-2"); send t("a,\\"b\\"\\n")
                    }
                  }
                }""";
        assertEquals("""
                time,port,value
                0.1,t,'=1+1
                0.1,t,'@x
                0.1,t,-2
                0.1,t,"a,""b""
                "
                0.1,n,-1
                0.1,r,"{1: R(x=infinity, tags={""é""}, next=none)}"
                0.1,u,"[A(n=1), B]"
                0.1,s,
                """, Cli.run(model, "--until", "0.1").out());
        assertEquals("""
                {"time":0.1,"port":"t","value":"=1+1"}
                {"time":0.1,"port":"t","value":"@x"}
                {"time":0.1,"port":"t","value":"-2"}
                {"time":0.1,"port":"t","value":"a,\\"b\\"\\n"}
                {"time":0.1,"port":"n","value":-1}
                {"time":0.1,"port":"r","value":{"1":{"x":"infinity","tags":["é"],"next":null}}}
                {"time":0.1,"port":"u","value":[{"A":{"n":1}},{"B":{}}]}
                {"time":0.1,"port":"s","value":null}
                """, Cli.run(model, "--until", "0.1", "--format", "jsonl").out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void readsAndFormatsMarkedUnicodeWithWindowsLineEnds(String encoding) throws IOException {
        Path file = folder.resolve("größe 1.devs");
        Files.write(file, "\uFEFFatomic Größe{\r\nstart{log \"é\"}}".getBytes(encoding));
        assertEquals(
                List.of("é"),
                Cli.execute("run", file.toString(), "--model", "Größe").logged());
        assertEquals(1, Cli.execute("format", "--check", file.toString()).status());
        assertEquals(new Cli(0, "", ""), Cli.execute("format", file.toString()));
        assertArrayEquals(
                "\uFEFFatomic Größe {\r\n  start { log \"é\" }\r\n}\r\n".getBytes(encoding), Files.readAllBytes(file));
    }

    @Test
    void formatLeavesTextThatDoesNotParse() throws IOException {
        String file = file("m.devs", "atomic   A {");
        Cli.execute("format", file).assertFails(1, "m.devs:1:");
        assertEquals("atomic   A {", Files.readString(Path.of(file)));
    }

    @Test
    void theCacheNeverServesAStaleOrDamagedModel() throws IOException {
        ModelCache cache = new ModelCache(folder.resolve("cache"));
        String[] run = {"run", file("m.devs", "atomic M { start { log 1 / 0 } }"), "--model", "M"};
        Cli compiled = Cli.execute(cache, "", run);
        assertEquals(compiled, Cli.execute(cache, "", run));
        try (Stream<Path> entries = Files.list(folder.resolve("cache"))) {
            Path entry = entries.findFirst().orElseThrow();
            byte[] bytes = Files.readAllBytes(entry);
            bytes[bytes.length / 2] ^= 1;
            Files.write(entry, bytes);
        }
        assertEquals(compiled, Cli.execute(cache, "", run));
        file("m.devs", "atomic M { start { log 1 / 1 } }");
        assertEquals(List.of("1"), Cli.execute(cache, "", run).logged());
    }

    @Test
    void setsASetParameter() {
        assertEquals(
                List.of("{2, 1}"),
                Cli.run("atomic M(s: Set<int>) { start { log s } }", "--set", "s={2, 1, 2}")
                        .logged());
    }
}
