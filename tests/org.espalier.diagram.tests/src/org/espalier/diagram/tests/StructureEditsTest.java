package org.espalier.diagram.tests;

import static org.espalier.diagram.content.EdgeKind.LINK;
import static org.espalier.diagram.content.EdgeKind.MEMBER;
import static org.espalier.diagram.tests.Drawn.id;
import static org.espalier.diagram.tests.Samples.RACKS;
import static org.espalier.diagram.tests.Samples.SERVER;
import static org.espalier.diagram.tests.Samples.SITES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.espalier.diagram.editing.Operation;
import org.espalier.diagram.editing.Operation.End;
import org.espalier.diagram.editing.Property.Key;
import org.espalier.diagram.editing.Tool;
import org.junit.jupiter.api.Test;

class StructureEditsTest {
    private static final String SIZE = "Site.parts.front.size";

    private final Drawn sites = Drawn.of("Sites", SITES, SERVER);
    private final Drawn twins = Drawn.of("Twins", SITES, SERVER);
    private final Drawn racks = Drawn.of("Racks", RACKS);

    @Test
    void variantIsAnEntityAndAnItem() {
        assertEquals(
                SITES.replace("Large }", "Large, Part }").replace("(4)\n", "(4)\n  entity Part\n"),
                sites.create(Tool.ENTITY, SIZE).text());
        assertEquals(SITES, sites.delete(SIZE + ".Part").text());
    }

    @Test
    void multiAspectComesWithItsEntity() {
        assertEquals(
                SITES.replace(
                                "Server(1)\n",
                                "Server(1) {\n    aspect copies {\n      component part[i in 0..<2]: Part\n    }\n  }\n")
                        .replace("(4)\n", "(4)\n  entity Part\n"),
                sites.create(Tool.MULTI_ASPECT, SIZE + ".Small").text());
    }

    @Test
    void lastEntityGetsItsBodyBeforeTheNewEntity() {
        assertEquals(
                SITES.replace("(4)\n", "(4) {\n    specialization kind { Part }\n  }\n  entity Part\n"),
                sites.create(Tool.SPECIALIZATION, SIZE + ".Large").text());
    }

    @Test
    void entityCannotHangBelowItself() {
        assertEquals(
                "The entity 'Site' appears below itself; a structure is a strict hierarchy.",
                sites.refusalOf(new Operation.Connect(MEMBER, id("Site.parts"), id("Site"))));
    }

    @Test
    void deletedLineLeavesItsEntityLoose() {
        sites.delete(SIZE + " -> " + SIZE + ".Small");
        assertEquals(SITES.replace("Small, Large", "Large"), sites.text());
        assertEquals(
                SITES.replace("Small, Large", "Large, Small"),
                sites.connect(MEMBER, SIZE, "Small").text());
    }

    @Test
    void deletedComponentTakesItsDecisions() {
        assertEquals(
                SITES.replace("      optional component spare: Server\n", "").replace("  spare = absent\n", ""),
                sites.delete("Site.parts.spare").text());
    }

    @Test
    void pruningChoosesOnTheTreeWhatItsRulesAllow() {
        assertTrue(twins.refusalOf(new Operation.Change(id(SIZE + ".Large"), Key.CHOSEN, "yes"))
                .startsWith("front.size = Large is ruled out by"));
        assertEquals(
                SITES.replace("back[0].size = Large", "back[*].size = Small"),
                twins.set("Site.parts.back.size.Small", Key.CHOSEN, "yes").text());
    }

    @Test
    void networkJoinsAndLetsGo() {
        assertEquals(
                RACKS.replace("head, shelf", "head, shelf, front"),
                racks.connect(LINK, "front", "spine").text());
        assertEquals(
                RACKS.replace("head, shelf", "store, front"),
                racks.delete("spine -> head")
                        .reconnect("spine -> shelf", End.TARGET, "store")
                        .text());
    }

    @Test
    void networkGoesWithTheLastThatItJoins() {
        assertFalse(racks.delete("head", "shelf").text().contains("spine"));
    }

    @Test
    void hypercubeRefusesAThirdCorner() {
        Drawn cube = Drawn.of(
                "A",
                "architecture A { processor a: general processor b: general processor c: general network n: hypercube joins a, b network m: bus joins a, c }");
        assertEquals(
                "'n' joins 3 parts, but a hypercube needs a power of two.",
                cube.refusalOf(new Operation.Connect(LINK, id("n"), id("c"))));
    }

    @Test
    void partMovesToAnotherAssembly() {
        assertEquals(
                RACKS.replace("    controller head: scheduler\n", "")
                        .replace("shared }", "shared; controller head: scheduler }"),
                racks.set("head", Key.WITHIN, "shelf").text());
    }
}
