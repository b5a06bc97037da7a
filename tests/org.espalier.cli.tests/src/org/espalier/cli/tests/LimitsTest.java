package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.io.RandomAccessFile;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import org.espalier.cli.Main;
import org.espalier.cli.ModelCache;
import org.espalier.runner.Console;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What happens just past the limits of input, and when output has nowhere to go. */
class LimitsTest {
    @TempDir
    Path folder;

    @Test
    void aFileHasAtMost512Megabytes() throws IOException {
        Path file = folder.resolve("sparse");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength((512L << 20) + 1);
        }
        Cli.execute("check", file.toString()).assertFails(2, "it is larger than 512 MB");
        Cli.run("import espalier.tsplib.* coupled M(file: text) { log readTsplib(file) }", "--set", "file=" + file)
                .assertFails(3, "it is larger than 512 MB");
    }

    @Test
    void aModelHasAtMostEightMillionCharacters() {
        Cli.run("/".repeat(8_000_001)).assertFails(1, "m.devs:1:1: error: a file may have at most 8 million");
    }

    @ParameterizedTest
    @CsvSource({"'1 + ', 10000", "'- ', 10000", "'not ', 30000"})
    void aLongChainIsRefusedAndLeftAsItIs(String link, int links) {
        String text = "const A = " + link.repeat(links) + "1";
        Project project = Project.of(folder, text);
        for (String command : List.of("check", "format")) {
            Cli result = project.execute(command);
            assertEquals(1, result.status(), result.err());
            assertTrue((result.out() + result.err()).contains("may nest at most 10000 deep"), result.err());
        }
        assertEquals(text, project.read("m.devs"));
    }

    @Test
    void aChainBelowTheLimitRuns() {
        assertEquals(
                List.of("1500"),
                Cli.run("coupled M(n: int = 1) { log " + "n + ".repeat(1499) + "n }")
                        .logged());
    }

    @Test
    void aValueNestsAtMostAThousandDeep() {
        Cli.run("record Tree(below: List<Tree>) coupled M(tree: Tree) {}", "--set", "tree=" + "Tree([".repeat(501))
                .assertFails(2, "at most 1000 levels");
    }

    @Test
    void aClosedPipeEndsARunQuietlyAndKeepsItsTrace() throws IOException {
        Project project = Project.of(folder, "coupled M {}");
        PipedWriter closed = new PipedWriter(new PipedReader());
        closed.close();
        StringWriter err = new StringWriter();
        Console console = new Console(InputStream.nullInputStream(), closed, new PrintWriter(err));
        String trace = folder.resolve("trace").toString();
        int status = Main.execute(console, ModelCache.NONE, "run", folder.toString(), "--model", "M", "--trace", trace);
        assertEquals(0, status, err.toString());
        assertTrue(project.read("trace").contains("\"event\":\"end\""));
    }

    @Test
    void aFullDiskIsNamed() {
        Assumptions.assumeTrue(Files.isWritable(Path.of("/dev/full")), "skipped: there is no /dev/full");
        Cli result = Cli.runExample("shop", "Shop --until 5 --trace /dev/full");
        assertTrue(result.status() > 1 && result.err().contains("cannot write"), result.err());
    }

    @Test
    void aFileWrittenInOneMoveHasThePermissionsOfAnyNewFile() throws IOException {
        Assumptions.assumeTrue(
                Files.getFileAttributeView(folder, PosixFileAttributeView.class) != null,
                "skipped: there are no POSIX permissions");
        Project project = Project.of(folder, "coupled M {}");
        assertEquals(0, project.execute("diagram --model M --out @m.svg").status());
        assertEquals(
                Files.getPosixFilePermissions(Files.createFile(folder.resolve("plain"))),
                Files.getPosixFilePermissions(folder.resolve("m.svg")));
    }

    @Test
    void aFullDiskLeavesTheEarlierResultsOfAStudy() throws IOException {
        Assumptions.assumeTrue(Files.isWritable(Path.of("/dev/full")), "skipped: there is no /dev/full");
        Project project = Project.of(folder, "coupled M {} experiment X of M { measure m: last of 1 }");
        project.study();
        List<String> names = List.of("out/manifest.json", "out/runs.csv", "out/summary.csv");
        List<String> before = names.stream().map(project::read).toList();
        Files.createSymbolicLink(folder.resolve("out/.espalier.draft"), Path.of("/dev/full"));
        assertTrue(project.execute("experiment --name X --out @out").status() > 1);
        assertEquals(before, names.stream().map(project::read).toList());
    }
}
