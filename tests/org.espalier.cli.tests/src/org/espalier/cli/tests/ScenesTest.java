package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/** Recording what plots are sent, and writing it as an image. */
class ScenesTest {
    /** A blue square from (0, 0) to (10, 10) throughout, with a red one in its upper left corner from time 1 to 2. */
    private static final String MODEL = """
            import espalier.basic.*
            import espalier.scenes.*
            function square(x: real, y: real, side: real): Shape =
              Polygon([Point(x, y), Point(x + side, y), Point(x + side, y + side), Point(x, y + side)])
            coupled Drawn(drawings: List<Timed<Drawing>>) {
              output done
              component script: Script<Drawing>(drawings)
              component plot: Plot
              connect script.out -> plot.draw, done
            }
            coupled M {
              component floor: Drawn([Timed(0, show("a", square(0, 0, 10), blue)), Timed(0, show("lost", Ring(Point(infinity, 0), 1)))])
              component clock: Script<int>([Timed(1, 0), Timed(2, 1)])
              on clock.out(n) when n == 0 { component visitor: Drawn([Timed(1, show("a", square(0, 5, 5), red))]) }
              on clock.out(n) when n == 1 { remove visitor }
            }
            coupled Words {
              component all: Drawn([
                Timed(0, show("w", Label(Point(0, 0), "<b>&\\u0001"))),
                Timed(0, extend("t", Point(0, 0))), Timed(1, extend("t", Point(1, 0))), Timed(2, extend("t", Point(1, 1))),
                Timed(3, erase("t"))
              ])
            }
            coupled Blank { }
            """;

    private static final int BLUE = 0x1769b5;
    private static final int RED = 0xd03030;

    @TempDir
    Path folder;

    @Test
    void aPngShowsTheSceneAtItsTimeFromItsSide() throws IOException {
        record("M");
        assertEquals(List.of(BLUE, BLUE, BLUE, BLUE), quarters("--at", "0.5"));
        assertEquals(List.of(RED, BLUE, BLUE, BLUE), quarters("--at", "1"));
        assertEquals(List.of(BLUE, BLUE, BLUE, BLUE), quarters());
        // From the right, the upper left corner is the far right one.
        assertEquals(List.of(BLUE, RED, BLUE, BLUE), quarters("--at", "1", "--azimuth", "90"));
        // From a low camera, the square is a band across the middle.
        assertEquals(List.of(0xffffff, 0xffffff, 0xffffff, 0xffffff), quarters("--elevation", "10"));
    }

    @Test
    void anSvgKeepsTextAsTextAndTrailsAsTheyWere() throws IOException, SAXException, ParserConfigurationException {
        record("Words");
        Map<String, Integer> points = Map.of("1", 2, "2.5", 3, "3", 4);
        for (Map.Entry<String, Integer> expected : points.entrySet()) {
            assertEquals(0, image("s.svg", "--at", expected.getKey()).status());
            Document svg = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(folder.resolve("s.svg").toFile());
            assertEquals("<b>&\uFFFD", svg.getElementsByTagName("text").item(0).getTextContent());
            // Once the trail is erased, the first line is the ruler, which has four points.
            String first = ((Element) svg.getElementsByTagName("polyline").item(0)).getAttribute("points");
            assertEquals(expected.getValue(), first.split(" ").length);
        }
    }

    @Test
    void refusesWhatItCannotUse() throws IOException {
        record("Blank");
        image("s.png").assertFails(2, "is empty: the model has sent nothing to a Plot");
        image("s.gif").assertFails(2, "--out needs a .png or an .svg file");
        image("s.png", "--elevation", "91").assertFails(2, "--elevation needs a number from 0 to 90");
        image("s.png", "--width", "0").assertFails(2, "--width and --height need");
        Files.writeString(
                folder.resolve("s.scene"), "{\"time\":0,\"plot\":\"p\",\"draw\":3}\n", StandardOpenOption.APPEND);
        image("s.png").assertFails(2, "line 2: expected an object with one key");
        Files.writeString(folder.resolve("s.scene"), MODEL);
        image("s.png").assertFails(2, "it is not a scene that --scene has recorded");
        new Project(folder).execute("run --model Blank --scene @m.devs").assertFails(2, "exists and is not a scene");
        assertTrue(Files.notExists(folder.resolve("s.png")));
    }

    private void record(String model) {
        Project.of(folder, MODEL).lines("run --model " + model + " --scene @s.scene");
    }

    private Cli image(String name, String... flags) {
        Stream<String> command = Stream.of(
                "scene",
                folder.resolve("s.scene").toString(),
                "--out",
                folder.resolve(name).toString());
        return Cli.execute(Stream.concat(command, Stream.of(flags)).toArray(String[]::new));
    }

    /** The colours in the middles of the image's quarters, in reading order. */
    private List<Integer> quarters(String... flags) throws IOException {
        Cli result = image(
                "s.png",
                Stream.concat(Stream.of(flags), Stream.of("--width=400", "--height=400"))
                        .toArray(String[]::new));
        assertEquals(new Cli(0, "", ""), result);
        BufferedImage image = ImageIO.read(folder.resolve("s.png").toFile());
        return IntStream.range(0, 4)
                .mapToObj(i -> image.getRGB(100 + i % 2 * 200, 100 + i / 2 * 200) & 0xffffff)
                .toList();
    }

    @Test
    void aLongTrailHasNoGapBetweenItsPieces() throws IOException {
        Files.writeString(
                folder.resolve("s.scene"),
                IntStream.rangeClosed(0, 250)
                        .mapToObj(i ->
                                "{'time':0,'plot':'p','draw':{'extend':{'name':'t','point':{'x':%d,'y':0,'z':0},'colour':'blue'}}}\n"
                                        .formatted(i))
                        .collect(Collectors.joining("", "{'format':'espalier-scene','version':1}\n", ""))
                        .replace('\'', '"'));
        assertEquals(0, image("s.svg").status());
        // The trail fills the middle 940 of 1,000 pixels.
        assertEquals(
                List.of("30,375 406,375", "406,375 782,375", "782,375 970,375"),
                Files.readAllLines(folder.resolve("s.svg")).stream()
                        .filter(line -> line.contains("#1769b5"))
                        .map(line -> line.split("\"")[1].replaceFirst(" .* ", " "))
                        .toList());
    }

    @Test
    void aFullDiskIsNamedForBothFormats() throws IOException {
        Assumptions.assumeTrue(Files.isWritable(Path.of("/dev/full")), "skipped: there is no /dev/full");
        record("Words");
        for (String name : List.of("full.svg", "full.png")) {
            Files.createSymbolicLink(folder.resolve(name), Path.of("/dev/full"));
            image(name).assertFails(3, "cannot write");
        }
    }
}
