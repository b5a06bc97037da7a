package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The models that the manual shows are sound. */
class ManualTest {
    private static final Pattern MODEL = Pattern.compile("```devs\n(.*?)```", Pattern.DOTALL);
    private static final Pattern COUPLED = Pattern.compile("^coupled (\\w+)", Pattern.MULTILINE);

    @TempDir
    Path folder;

    static Stream<String> models() throws IOException {
        StringBuilder manual = new StringBuilder(Files.readString(Cli.ROOT.resolve("README.md")));
        try (Stream<Path> pages = Files.list(Cli.ROOT.resolve("docs"))) {
            for (Path page : pages.filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList()) {
                manual.append(Files.readString(page));
            }
        }
        return MODEL.matcher(manual).results().map(block -> block.group(1));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("models")
    void isCleanFormattedAndRuns(String text) throws IOException {
        String file = Files.writeString(folder.resolve("manual.devs"), text).toString();
        assertEquals(new Cli(0, "", ""), Cli.execute("check", file), text);
        assertEquals(new Cli(0, "", ""), Cli.execute("format", "--check", file), text);
        COUPLED.matcher(text)
                .results()
                .forEach(model -> Cli.execute("run", file, "--model", model.group(1), "--until", "100")
                        .rows());
    }

    /** The tutorial shows only what the reader is to add to the shop. */
    @Test
    void tutorialsChangesFitTheShop() throws IOException {
        List<String> shown = Pattern.compile("(?m)(^    .*\n)+")
                .matcher(Files.readString(Cli.ROOT.resolve("docs/tutorial.md")))
                .results()
                .map(block -> block.group().strip())
                .filter(block -> !block.startsWith("./"))
                .toList();
        assertEquals(2, shown.size());
        String shop = Files.readString(Cli.ROOT.resolve("examples/shop/shop.devs"));
        Project project = Project.of(folder, shop.replaceFirst("output \\{ send job.*", shown.get(0)) + shown.get(1));
        project.lines("experiment --name Stages --out @out");
        assertEquals(4, project.table("out/summary.csv").size());
    }
}
