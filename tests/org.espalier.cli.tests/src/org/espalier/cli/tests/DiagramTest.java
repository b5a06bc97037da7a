package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class DiagramTest {
    private static final String TEXT = """
            package p
            atomic Gate {
              input in: text
              phase shut { on in(word) when word == "</text><script>&\u0001" { goto öffnen } }
              phase öffnen
            }
            coupled Inner { input in: text component gate: Gate connect in -> gate.in }
            coupled Outer { input in: text component inner: Inner connect in -> inner.in }
            ses S { entity E { input in: text aspect a { component gate: Gate connect in -> gate.in } } }
            """;

    @TempDir
    private Path folder;

    private Project project;

    @BeforeEach
    void writeModel() {
        project = Project.of(folder, TEXT);
    }

    @Test
    void folderGetsAFileForEachDiagram() {
        assertEquals(
                Stream.of("Gate", "Inner", "Outer", "S", "S.E.a")
                        .map(name -> Path.of("d", "p." + name + ".svg").toString())
                        .toList(),
                project.lines("diagram --out @d"));
    }

    @Test
    void usersTextStaysText() throws Exception {
        List<String> texts = textsOf(draw("--model Gate")).stream()
                .map(Element::getTextContent)
                .toList();
        assertTrue(texts.containsAll(List.of("öffnen", "?in", "@word == \"</text><script>&\uFFFD\"")), texts::toString);
    }

    @Test
    void componentIsExpandedOnRequest() throws Exception {
        assertFalse(find(draw("--model Outer"), "gate").isPresent());
        assertTrue(find(draw("--model Outer --expand inner"), "gate").isPresent());
    }

    @Test
    void aspectsAndTheLibraryAreDrawnByTheirFullNames() throws Exception {
        assertTrue(find(draw("--model S.E.a"), "gate").isPresent());
        assertTrue(find(draw("--model espalier.basic.Delay"), "in: T").isPresent());
    }

    @Test
    void positionsBesideTheModelCount() throws Exception {
        project.write("m.layout", "espalier-layout 1\nInner gate 100 200\n");
        double y = Double.parseDouble(
                find(draw("--model Inner"), "gate").orElseThrow().getAttribute("y"));
        project.write("m.layout", "\uFEFFespalier-layout 1\r\nInner gate 100 270\r\n");
        assertEquals(
                y + 70,
                Double.parseDouble(
                        find(draw("--model Inner"), "gate").orElseThrow().getAttribute("y")),
                0.02);
    }

    @Test
    void pngHasThreePixelsForEachOfTheSvg() throws Exception {
        double width =
                Double.parseDouble(draw("--model Gate").getDocumentElement().getAttribute("width"));
        project.lines("diagram --model Gate --out @gate.PNG");
        BufferedImage image = ImageIO.read(folder.resolve("gate.PNG").toFile());
        assertEquals(3 * width, image.getWidth(), 1);
        assertEquals(0xFFFFFFFF, image.getRGB(0, 0));
        assertTrue(IntStream.range(0, image.getWidth())
                .anyMatch(x -> image.getRGB(x, image.getHeight() / 2) != 0xFFFFFFFF));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --out @x.svg                            | there are 5 diagrams; name one with --model, or give a folder to --out
            --model Gat --out @x.svg                | there is no model 'Gat'; did you mean 'Gate'?
            --model Inner --expand gate --out @x.svg | Inner has no coupled component 'gate'
            --model Gate --png --out @x.svg         | --png does not fit the name x.svg
            """)
    void wrongUsageIsNamed(String flags, String message) {
        assertEquals(new Cli(2, "", "error: " + message + "\n"), project.execute("diagram " + flags));
    }

    private Document draw(String flags) throws Exception {
        project.lines("diagram --out @one.svg " + flags);
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("one.svg").toFile());
    }

    private static Optional<Element> find(Document svg, String text) {
        return textsOf(svg).stream()
                .filter(element -> element.getTextContent().equals(text))
                .findFirst();
    }

    private static List<Element> textsOf(Document svg) {
        NodeList texts = svg.getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(i -> (Element) texts.item(i))
                .toList();
    }

    @Test
    void diagramWhoseLinesPassTooManyBoxesIsRefused() {
        // The way back from the n-th phase passes n - 1 others, and as many labels.
        project.write(
                "m.devs",
                IntStream.range(0, 800)
                        .mapToObj(i ->
                                "phase p%d { on next { goto p%d } on reset { goto p0 } }\n".formatted(i, (i + 1) % 800))
                        .collect(Collectors.joining("", "\natomic Ring { input next input reset\n", "}")));
        Cli result = project.execute("diagram --out @ring.svg");
        result.assertFails(3, "m.devs:2: error: 'Ring' is too large to draw");
        assertTrue(result.err().endsWith("the limit is 500,000\n"), result.err());
        assertTrue(Files.notExists(folder.resolve("ring.svg")));
    }
}
