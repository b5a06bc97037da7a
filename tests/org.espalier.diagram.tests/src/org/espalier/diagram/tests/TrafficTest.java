package org.espalier.diagram.tests;

import static org.espalier.diagram.tests.Drawn.id;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.espalier.diagram.animation.Message;
import org.espalier.diagram.animation.Message.Stop;
import org.espalier.diagram.animation.Traffic;
import org.espalier.diagram.content.ItemId;
import org.junit.jupiter.api.Test;

class TrafficTest {
    private final Drawn shop = Drawn.of("Shop", Samples.SHOP.replace("rest[*].out", "rest[3 + 4].out"), Samples.SERVER);

    @Test
    void guardedCouplingIsTakenOnlyByWhatArrives() {
        Optional<Stop> first = Optional.of(new Stop("first", "out"));
        assertEquals(
                Map.of(id("first:out -> rest:in"), List.of("7")),
                trafficOf(
                        new Message("2", first, List.of()),
                        new Message("7", first, List.of(new Stop("rest[7]", "in")))));
    }

    @Test
    void messageLeavesWithoutAReceiverIfItsSenderIsTheMemberNamed() {
        assertEquals(Map.of(), trafficOf(new Message("7", Optional.of(new Stop("rest[70]", "out")), List.of())));
        assertEquals(
                Map.of(id("rest:out -> :done"), List.of("7")),
                trafficOf(new Message("7", Optional.of(new Stop("rest[7]", "out")), List.of())));
    }

    @Test
    void messageFromOutsideIsTracedThroughTheLevels() {
        assertEquals(
                Set.of(id(":in -> pair:in"), id("pair:in -> pair.left:in")),
                trafficOf(new Message("1", Optional.empty(), List.of(new Stop("pair.left", "in"))))
                        .keySet());
    }

    private Map<ItemId, List<String>> trafficOf(Message... messages) {
        return Traffic.of(
                shop.base(),
                shop.diagram().subject(),
                List.of(messages),
                expression -> Optional.of("7").filter(unused -> expression.equals("3 + 4")));
    }
}
