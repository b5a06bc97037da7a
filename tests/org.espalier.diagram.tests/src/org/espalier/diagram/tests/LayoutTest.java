package org.espalier.diagram.tests;

import static org.espalier.diagram.tests.Drawn.id;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.diagram.content.Content;
import org.espalier.diagram.content.Diagram;
import org.espalier.diagram.content.Edge;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.content.NodeKind;
import org.espalier.diagram.content.Subject;
import org.espalier.diagram.drawing.Figure;
import org.espalier.diagram.drawing.Picture;
import org.espalier.diagram.layout.Layout;
import org.espalier.diagram.layout.Point;
import org.espalier.diagram.layout.Positions;
import org.espalier.lang.base.BuiltInSources;
import org.espalier.lang.base.ModelBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
    @Test
    void noExampleAndNoLibraryModelHasOverlaps() {
        ModelBase base = ModelBase.of(Drawn.sourcesIn("examples"));
        List<Subject> subjects = Stream.concat(base.sources().stream(), BuiltInSources.all().stream())
                .flatMap(source -> Subject.in(base, source).stream())
                .toList();
        List<String> faults = new ArrayList<>();
        for (Subject subject : subjects) {
            Diagram plain = Content.of(base, subject, Set.of()).orElseThrow().diagram();
            Set<ItemId> all = plain.root().children(NodeKind.COUPLED).stream()
                    .map(Node::id)
                    .collect(Collectors.toSet());
            for (Diagram diagram : all.isEmpty()
                    ? List.of(plain)
                    : List.of(
                            plain, Content.of(base, subject, all).orElseThrow().diagram())) {
                Tidiness.faultsOf(Layout.automatic(diagram))
                        .forEach(fault -> faults.add(subject.name() + ": " + fault));
            }
        }
        assertTrue(subjects.size() > 100);
        assertEquals(List.of(), faults);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Shop", "Server", "Racks"})
    void nodeStaysWhereItIsPutAndEdgesFindTheirWay(String name) {
        Layout automatic = Layout.automatic(Drawn.of(name, Samples.SHOP + Samples.SERVER + Samples.RACKS)
                .expanding("pair")
                .diagram());
        List<Node> nodes = automatic.diagram().root().freeChildren();
        Random random = new Random(1);
        for (int round = 0; round < 60; round++) {
            ItemId node = nodes.get(random.nextInt(nodes.size())).id();
            Point shift = new Point(random.nextInt(600) - 300, random.nextInt(400) - 200);
            Layout moved =
                    automatic.with(Map.of(node, automatic.positionOf(node).plus(shift)));
            assertEquals(
                    0,
                    moved.boxOf(node)
                            .corner()
                            .distanceTo(automatic.boxOf(node).corner().plus(shift)),
                    1e-6);
            assertEquals(List.of(), Tidiness.faultsOfShapes(moved), node + " by " + shift);
        }
    }

    @Test
    void pointFindsPortBeforeBoxAndEdgeBeforeFrame() {
        Layout layout =
                Layout.automatic(Drawn.of("Shop", Samples.SHOP, Samples.SERVER).diagram());
        Function<Point, String> at =
                point -> layout.itemAt(point, 3).orElseThrow().id().path();
        assertEquals("first:out", at.apply(layout.boxOf(id("first:out")).centre()));
        assertEquals("first", at.apply(layout.boxOf(id("first")).corner().plus(new Point(9, 9))));
        assertEquals(
                "first:out -> rest:in",
                at.apply(layout.routeOf(id("first:out -> rest:in"))
                        .label()
                        .orElseThrow()
                        .centre()));
        assertEquals("", at.apply(layout.boxOf(ItemId.ROOT).corner().plus(new Point(5, 5))));
    }

    @Test
    void positionsAreSortedAndSurviveAUnionMerge() throws Exception {
        Subject shop = new Subject("f", List.of("Shop"));
        String text = "espalier-layout 1\n\nShop a 1 -2\n\nShop b.c 30 40\n";
        assertEquals(
                text,
                Positions.NONE
                        .with(shop, Map.of(id("b.c"), new Point(30.2, 39.9), id("a"), new Point(1, -2)))
                        .text());
        assertEquals(
                Map.of(id("a"), new Point(5, 6), id("b.c"), new Point(30, 40)),
                Positions.parse("f.layout", text + "espalier-layout 1\r\n Shop\ta 5 6 \r\n")
                        .of(shop));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            espalier-layout 2 | f.layout:2: error: this layout needs a later version of Espalier
            <<<<<<< ours      | f.layout:2: error: expected a model, a node and two whole numbers, such as 'Shop door 40 120'
            """)
    void unreadablePositionsAreRefused(String line, String message) {
        assertEquals(
                message,
                assertThrows(Positions.UnreadableException.class, () -> Positions.parse("f.layout", "\n" + line))
                        .getMessage());
    }

    @Test
    void dotsStandWhereCouplingsPartAndNotAtPlainCorners() {
        Layout layout = Layout.automatic(Drawn.of(
                        "C",
                        Samples.SERVER
                                + "coupled C { input in: int component a: Server component b: Server connect in -> a.in, b.in }")
                .diagram());
        List<Point> dots = Picture.of(layout).shapes().stream()
                .filter(shape ->
                        shape instanceof Figure figure && figure.stroke().isEmpty())
                .map(dot -> dot.bounds().centre())
                .toList();
        assertEquals(1, dots.size());
        for (Edge edge : layout.diagram().edges()) {
            assertTrue(layout.routeOf(edge.id()).stretches().stream()
                    .anyMatch(stretch -> stretch.grown(0.01).contains(dots.get(0))));
        }
    }

    @Test
    void nodeThatIsMovedAcrossALargeDiagramKeepsItsEdges() {
        String chain = IntStream.range(0, 400)
                .mapToObj(i -> "phase p%d { on in { goto p%d } }\n".formatted(i, i + 1))
                .collect(Collectors.joining());
        Layout automatic = Layout.automatic(
                Drawn.of("A", "atomic A { input in " + chain + " phase p400 }").diagram());
        // No two stand in line, so the whole grid between the ends of an edge would have millions of crossings.
        Map<ItemId, Point> moved = new HashMap<>();
        for (int i = 0; i <= 400; i++) {
            moved.put(id("p" + i), new Point(100 + 151.5 * i, 100 + 77.3 * i));
        }
        moved.put(id("p1"), new Point(62_000, 32_000));
        assertEquals(List.of(), Tidiness.faultsOfShapes(automatic.with(moved)));
    }
}
