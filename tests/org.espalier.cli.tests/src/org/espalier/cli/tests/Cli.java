package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.espalier.cli.Main;
import org.espalier.cli.ModelCache;
import org.espalier.runner.Console;
import org.junit.jupiter.api.Assumptions;

/** The result of one command line, executed in this process. */
record Cli(int status, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("espalier.root"));

    static Cli execute(String... arguments) {
        return execute(ModelCache.NONE, "", arguments);
    }

    static Cli execute(ModelCache cache, String input, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Console console = new Console(
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, new PrintWriter(err));
        int status = Main.execute(console, cache, arguments);
        return new Cli(status, out.toString(), err.toString().replace(System.lineSeparator(), "\n"));
    }

    /** Runs the model {@code M} of a text. Messages call its file {@code m.devs}. */
    static Cli run(String text, String... flags) {
        return runWithInput(text, "", flags);
    }

    static Cli runWithInput(String text, String input, String... flags) {
        try {
            Path file = Files.writeString(Files.createTempFile("model", ".devs"), text);
            try {
                Cli result = execute(
                        ModelCache.NONE,
                        input,
                        Stream.concat(Stream.of("run", file.toString(), "--model", "M"), Stream.of(flags))
                                .toArray(String[]::new));
                return new Cli(result.status(), result.out(), result.err().replace(file.toString(), "m.devs"));
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Cli runExample(String path, String modelAndFlags) {
        return execute(Stream.concat(
                        Stream.of("run", ROOT.resolve("examples").resolve(path).toString(), "--model"),
                        Stream.of(modelAndFlags.split(" ")))
                .toArray(String[]::new));
    }

    /** A reference file from beside the checkout. The test is skipped without it. */
    static String shared(String path) throws IOException {
        Path file = ROOT.resolveSibling("shared").resolve(path);
        Assumptions.assumeTrue(Files.exists(file), "skipped: there is no ../shared/" + path);
        return Files.readString(file);
    }

    /** The rows below the header, of a run that must have succeeded. */
    List<String> rows() {
        assertEquals(0, status, err);
        assertTrue(out.startsWith("time,port,value\n") && out.endsWith("\n"), out);
        return out.lines().skip(1).toList();
    }

    /** What a run that must have succeeded has logged, without times and components. */
    List<String> logged() {
        assertEquals(0, status, err);
        return err.lines().map(line -> line.substring(line.indexOf(": ") + 2)).toList();
    }

    long stat(String name) {
        assertEquals(0, status, err);
        return err.lines()
                .filter(line -> line.startsWith(name + ": "))
                .mapToLong(line -> Long.parseLong(line.substring(name.length() + 2)))
                .findFirst()
                .orElseThrow();
    }

    void assertFails(int expectedStatus, String message) {
        assertEquals(expectedStatus, status, err);
        assertTrue(err.contains(message), err);
        assertFalse(err.contains("\tat "), err);
    }
}
