package org.espalier.diagram.tests;

import static org.espalier.diagram.content.EdgeKind.COUPLING;
import static org.espalier.diagram.tests.Drawn.id;
import static org.espalier.diagram.tests.Samples.SERVER;
import static org.espalier.diagram.tests.Samples.SHOP;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.editing.Operation;
import org.espalier.diagram.editing.Operation.End;
import org.espalier.diagram.editing.Property.Key;
import org.espalier.diagram.editing.Tool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoupledEditsTest {
    private final Drawn shop = Drawn.of("Shop", SHOP, SERVER);

    @Test
    void couplingGoesAfterTheOthersAndNamesAWholeFamily() {
        assertEquals(
                SHOP.replace("  select", "  connect in -> rest[*].stop\n  select"),
                shop.connect(COUPLING, ":in", "rest:stop").text());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            first:out | :said     | 'first.out' carries int, but 'said' carries text.
            first:out | first:in  | 'first' cannot be coupled to itself.
            :in       | first:in  | These ports are coupled already.
            first     | pair:in   | A coupling leads from a port to a port.
            first:in  | pair:in   | Wrong direction: 'first.in' is an input, but a coupling starts at a component's output or at this model's input.
            first:out | pair.left:in | These ports are in different coupled models; lead through the ports between them.
            """)
    void illegalCouplingIsRefusedWithItsReason(String source, String target, String reason) {
        assertEquals(reason, shop.expanding("pair").refusalOf(new Operation.Connect(COUPLING, id(source), id(target))));
    }

    @Test
    void couplingInsideAnExpandedComponentGoesToItsModel() {
        assertEquals(
                SHOP.replace("left.in\n", "left.in\n  connect in -> left.stop\n"),
                shop.expanding("pair")
                        .connect(COUPLING, "pair:in", "pair.left:stop")
                        .text());
    }

    @Test
    void couplingOfAComponentInALoopStaysInIt() {
        String text = "coupled C {\n  input in: int\n  for i in 0..<3 {\n    component s: Server\n  }\n}\n";
        assertEquals(
                text.replace("Server\n", "Server\n    connect in -> s.in\n"),
                Drawn.of("C", text, SERVER).connect(COUPLING, ":in", "s:in").text());
    }

    @Test
    void movedEndKeepsItsIndexAndItsGuard() {
        assertEquals(
                SHOP.replace("1000].in when", "1000].stop when"),
                shop.reconnect("first:out -> rest:in", End.TARGET, "rest:stop").text());
    }

    @Test
    void movedSourceLeavesTheOtherTargetsAlone() {
        assertEquals(
                SHOP.replace(", /* both */ pair.in", "/* both */\n  connect first.out -> pair.in"),
                shop.reconnect(":in -> pair:in", End.SOURCE, "first:out").text());
    }

    @Test
    void deletedComponentTakesItsCouplingsButNoComment() {
        assertEquals(
                SHOP.replace("component first: Server // at", "// at")
                        .replace("first.in, /*", "/*")
                        .replace("  connect first.out(job) -> rest[job % 1000].in when job > 3\n", "")
                        .replace("select first, pair", "select pair"),
                shop.delete("first").text());
    }

    @Test
    void deletedPortGoesFromAllFiles() {
        shop.delete("first:out");
        assertEquals(SERVER.replace("  output out: int\n", "").replace("{ send out(job) }", "{ }"), shop.text(1));
        assertFalse(shop.text().contains(".out"));
    }

    @Test
    void newNameReachesAllFiles() {
        shop.set("first:out", Key.NAME, "served");
        assertEquals(SHOP.replace(".out", ".served"), shop.text());
        assertEquals(SERVER.replace("output out", "output served").replace("send out", "send served"), shop.text(1));
    }

    @Test
    void propertiesComeAndGoWithTheirKeywords() {
        shop.set("rest:out -> :done", Key.MESSAGE, "n")
                .set("rest:out -> :done", Key.VALUE, "n + 1")
                .set("rest:out -> :done", Key.GUARD, "n > 0");
        assertEquals(SHOP.replace("rest[*].out -> done", "rest[*].out(n) -> done(n + 1) when n > 0"), shop.text());
        shop.set("rest:out -> :done", Key.VALUE, "")
                .set("rest:out -> :done", Key.GUARD, "")
                .set("rest:out -> :done", Key.MESSAGE, "");
        assertEquals(SHOP, shop.text());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Server component x: Server", "Server } coupled D {", "Server(1) // c", "Server /*", ""})
    void valueCannotLeaveItsPlace(String value) {
        assertEquals(
                "'" + value + "' is not a model with its arguments.",
                shop.refusalOf(new Operation.Change(id("first"), Key.MODEL, value)));
    }

    @Test
    void libraryModelComesWithItsImportAndCannotBeChanged() {
        Drawn top =
                Drawn.of("C", "coupled C {\n}\n").apply(new Operation.Instantiate("espalier.basic.Delay", ItemId.ROOT));
        assertTrue(
                top.text()
                        .matches(
                                "import espalier.basic.Delay\n\ncoupled C \\{\n  component delay: Delay<int>\\(\\w+ = 1\\)\n}\n"),
                top.text());
        assertEquals(
                "That belongs to the library, which cannot be changed.",
                top.refusalOf(new Operation.Delete(List.of(id("delay:in")))));
    }

    @Test
    void newLinesEndAsTheOthersDo() {
        String text = Drawn.of("Shop", SHOP.replace("\n", "\r\n"), SERVER)
                .create(Tool.ATOMIC_COMPONENT, "")
                .create(Tool.OUTPUT, "part")
                .text();
        assertEquals(
                (SHOP.replace("pair: Pair\n", "pair: Pair\n  component part: Atomic\n")
                                + "\natomic Atomic {\n  output out: int\n  phase idle\n}\n")
                        .replace("\n", "\r\n"),
                text);
    }

    @Test
    void fileWithASyntaxErrorIsLeftAlone() {
        assertEquals(
                "file1.devs has a syntax error. Mend that first.",
                Drawn.of("Shop", SHOP, SERVER + "atomic").refusalOf(new Operation.Create(Tool.INPUT, id("first"))));
    }
}
