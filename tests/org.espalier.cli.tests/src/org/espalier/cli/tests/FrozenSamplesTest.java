package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What was stored or written with release 0.1 keeps working. See {@code tests/frozen}. */
class FrozenSamplesTest {
    private static final Path FROZEN = Cli.ROOT.resolve("tests/frozen/0.1");

    @TempDir
    private Path folder;

    @TempDir
    private Path elsewhere;

    private Project project;

    @BeforeEach
    void copy() throws IOException {
        try (Stream<Path> files = Files.walk(FROZEN)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(FROZEN.relativize(file).toString()));
            }
        }
        project = new Project(folder);
    }

    @Test
    void commandsGiveTheSameOutput() {
        List<String> exchanges = Stream.of(project.read("commands.txt").split("(?m)^\\$ "))
                .skip(1)
                .toList();
        assertTrue(exchanges.size() > 5);
        for (String exchange : exchanges) {
            List<String> lines = exchange.lines().toList();
            assertEquals(lines.subList(1, lines.size()), project.lines(lines.get(0)), lines.get(0));
        }
    }

    @Test
    void layoutAndSceneAreDrawn() {
        project.lines("diagram --model Works --out @works.svg");
        // The press is put 400 below the top, which is far below all else.
        Matcher height = Pattern.compile("height=\"(\\d+)").matcher(project.read("works.svg"));
        assertTrue(height.find() && Integer.parseInt(height.group(1)) > 400, project.read("works.svg"));

        Cli drawn = Cli.execute(
                "scene",
                folder.resolve("works.scene").toString(),
                "--out",
                folder.resolve("scene.svg").toString());
        assertEquals(0, drawn.status(), drawn.err());
        assertTrue(project.read("scene.svg").contains("<polyline")
                || project.read("scene.svg").contains("<path"));
    }

    @Test
    void xmiImportsAsTheTextThatItWasMadeOf() throws IOException {
        Cli imported =
                Cli.execute("import", folder.resolve("xmi/models.xmi").toString(), "--out", elsewhere.toString());
        assertEquals(0, imported.status(), imported.err());
        assertEquals(project.read("dice.devs"), Files.readString(elsewhere.resolve("dice.devs")));
    }

    @Test
    void resultsOfALaterFormatAreRefused() {
        project.write(
                "results/manifest.json",
                project.read("results/manifest.json").replaceFirst("\"format\": *1", "\"format\": 99"));
        assertTrue(project.execute("replay --results @results --run 1")
                .err()
                .contains("has the format 99, which needs a newer Espalier"));
    }

    @Test
    void engineKeepsItsApiAndRunsTheProgram() throws Exception {
        assertEquals(
                0,
                Cli.execute("export", folder.toString(), "--model", "Dice", "--out", elsewhere.toString())
                        .status());
        String engine = elsewhere.resolve("lib/espalier-engine.jar").toString();
        for (String type : project.read("engine-api.txt").split("(?m)^(?=\\S)")) {
            StringWriter today = new StringWriter();
            ToolProvider.findFirst("javap")
                    .orElseThrow()
                    .run(
                            new PrintWriter(today),
                            new PrintWriter(today),
                            "-protected",
                            "-cp",
                            engine,
                            "org.espalier.engine." + type.substring(0, type.indexOf(':')));
            List<String> members = today.toString()
                    .replaceAll("(org\\.espalier\\.engine|java(\\.[a-z]+)+)\\.", "")
                    .lines()
                    .toList();
            assertEquals(
                    List.of(),
                    type.lines()
                            .skip(1)
                            .filter(member -> !members.contains(member))
                            .toList(),
                    today::toString);
        }
        Process program = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        engine,
                        folder.resolve("Program.java").toString())
                .start();
        assertEquals(
                List.of("2.0 1", "4.0 2", "2 atomics"),
                program.inputReader().lines().toList());
    }
}
