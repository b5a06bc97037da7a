package org.espalier.diagram.tests;

import static org.espalier.diagram.tests.Drawn.id;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.espalier.diagram.content.Content;
import org.espalier.diagram.content.Diagram;
import org.espalier.diagram.content.Edge;
import org.espalier.diagram.content.EdgeKind;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.content.Subject;
import org.espalier.diagram.content.Trait;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.junit.jupiter.api.Test;

class ContentTest {
    @Test
    void familyIsOneBoxAndCouplingsSayWhatTheyDo() {
        Drawn shop = Drawn.of("Shop", Samples.SHOP, Samples.SERVER);
        Diagram diagram = shop.diagram();
        assertEquals(
                List.of("first", "rest[0..<1000]", "pair"),
                diagram.root().freeChildren().stream().map(Node::label).toList());
        assertEquals(Set.of(Trait.STACKED), diagram.node(id("rest")).traits());
        assertEquals(
                Optional.of(new Subject("file1.devs", List.of("Server"))),
                diagram.node(id("rest")).inside());
        assertEquals(
                List.of(
                        "COUPLING :in -> first:in []",
                        "COUPLING :in -> pair:in []",
                        "COUPLING first:out -> rest:in [to [job % 1000], @job > 3]",
                        "COUPLING rest:out -> :done []"),
                shop.edges());
    }

    @Test
    void expandedComponentShowsItsInside() {
        Drawn shop = Drawn.of("Shop", Samples.SHOP, Samples.SERVER).expanding("pair");
        assertEquals("COUPLING pair:in -> pair.left:in []", shop.edges().get(0));
        assertTrue(shop.diagram().encloses(id("pair"), id("pair.left:out")));
    }

    @Test
    void transitionsFollowEachGoto() {
        assertEquals(
                List.of(
                        "START (start) -> idle []",
                        "EXTERNAL idle -> busy [?in, @next > 0]",
                        "INTERNAL busy -> busy [@job % 2 == 1, !out, after 2]",
                        "INTERNAL busy -> idle [@else, !out]",
                        "EXTERNAL (any) -> idle [?stop]"),
                Drawn.of("Server", Samples.SERVER).edges());
    }

    @Test
    void timedPhaseWithoutGotoIsEnteredAgain() {
        assertEquals(
                List.of("START (start) -> on []", "INTERNAL on -> on [!tick]", "EXTERNAL on -> on [?poke]"),
                Drawn.of(
                                "A",
                                "atomic A { input poke output tick phase on after 1 { output { send tick } } on poke {} }")
                        .edges());
    }

    @Test
    void treeHasSingleDoubleAndTripleLines() {
        Diagram sites = Drawn.of("Sites", Samples.SITES, Samples.SERVER).diagram();
        Map<String, EdgeKind> kinds = sites.edges().stream()
                .collect(Collectors.toMap(edge -> edge.target().path(), Edge::kind));
        assertEquals(EdgeKind.ASPECT, kinds.get("Site.parts"));
        assertEquals(EdgeKind.MEMBER, kinds.get("Site.parts.front"));
        assertEquals(EdgeKind.MULTI_ASPECT, kinds.get("Site.parts.back"));
        assertEquals(EdgeKind.SPECIALIZATION, kinds.get("Site.parts.back.size"));
    }

    @Test
    void pruningShowsWhatItsRulesLeave() {
        Diagram twins = Drawn.of("Twins", Samples.SITES, Samples.SERVER).diagram();
        assertEquals(List.of("pruning of Sites", "2 designs"), twins.root().details());
        assertEquals(List.of("~n = 2"), twins.node(id("Site")).details());
        assertEquals(
                Set.of(Trait.EXCLUDED),
                twins.node(id("Site.parts.front.size.Large")).traits());
        assertEquals(
                Set.of(Trait.CHOSEN),
                twins.node(id("Site.parts.front.size.Small")).traits());
        assertEquals(
                List.of("for [1]", "= Server"),
                twins.node(id("Site.parts.back.size.Small")).details());
        assertTrue(twins.node(id("Site.parts.spare")).is(Trait.EXCLUDED));
    }

    @Test
    void sharingDoesNotBlowTheTreeUp() {
        String levels = IntStream.range(0, 40)
                .mapToObj(i -> "entity E%d { aspect a { component l: E%d component r: E%2$d } }".formatted(i, i + 1))
                .collect(Collectors.joining("\n"));
        assertTrue(Drawn.of("S", "ses S { " + levels + " entity E40 }")
                        .diagram()
                        .items()
                        .size()
                < 1000);
    }

    @Test
    void networkInItsOwnClusterJoinsEachPart() {
        Drawn racks = Drawn.of("Racks", Samples.RACKS);
        assertEquals(
                List.of(
                        "LINK local -> front []",
                        "LINK local -> head []",
                        "LINK spine -> head []",
                        "LINK spine -> shelf []"),
                racks.edges());
        assertEquals(
                List.of("general", "light objects by leastLoaded"),
                racks.diagram().node(id("front")).details());
    }

    @Test
    void unknownNamesAreLeftOutAndSyntaxErrorsGiveNoDiagram() {
        Drawn broken = Drawn.of(
                "C", "coupled C { output o component a: Nope component a: Nope connect a.x -> o connect b.y -> o }");
        assertEquals(List.of("Nope"), broken.diagram().node(id("a")).details());
        assertEquals(List.of(), broken.edges());
        assertEquals(
                Optional.empty(),
                Content.of(
                        ModelBase.of(List.of(new SourceText("f", "coupled C { input }"))),
                        new Subject("f", List.of("C")),
                        Set.of()));
    }

    @Test
    void caretFindsTheInnermostItem() {
        Diagram shop = Drawn.of("Shop", Samples.SHOP, Samples.SERVER).diagram();
        Function<String, String> at = words -> shop.describe(
                shop.itemAt("file0.devs", Samples.SHOP.indexOf(words) + 1).orElseThrow());
        assertEquals("coupling from in to pair.in", at.apply("pair.in"));
        assertEquals("coupling from in to first.in", at.apply("connect in"));
        assertEquals("atomic first", at.apply("first: Server"));
        assertEquals("model Shop", at.apply("select"));
    }

    @Test
    void ruleBaseIsABoxWithItsVariablesAsPorts() {
        Drawn drawn = Drawn.of("C", "coupled C { component f: F } fuzzy F { input x {} output y {} }");
        assertEquals(
                List.of("x", "y"),
                drawn.diagram().node(id("f")).ports().stream().map(Node::label).toList());
        assertEquals(Optional.empty(), drawn.diagram().node(id("f")).inside());
        assertEquals(1, Subject.in(drawn.base(), drawn.base().sources().get(0)).size());
    }

    @Test
    void veryDeepTreeComesInPieces() {
        String levels = IntStream.range(0, 501)
                .mapToObj(i -> "entity E%d { specialization k { E%d } }\n".formatted(i, i + 1))
                .collect(Collectors.joining());
        Diagram tree = Drawn.of("S", "ses S { " + levels + " entity E501 }").diagram();
        assertEquals(
                List.of("E0", "E500"),
                tree.root().children().stream()
                        .filter(node -> tree.firstEdgeTo(node.id()).isEmpty())
                        .map(Node::label)
                        .toList());
    }
}
