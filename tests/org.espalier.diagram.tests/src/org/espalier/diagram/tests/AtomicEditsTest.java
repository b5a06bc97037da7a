package org.espalier.diagram.tests;

import static org.espalier.diagram.content.EdgeKind.EXTERNAL;
import static org.espalier.diagram.content.EdgeKind.INTERNAL;
import static org.espalier.diagram.tests.Drawn.id;
import static org.espalier.diagram.tests.Samples.SERVER;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.espalier.diagram.content.Content;
import org.espalier.diagram.content.DiagramKind;
import org.espalier.diagram.editing.Operation;
import org.espalier.diagram.editing.Operation.End;
import org.espalier.diagram.editing.Operations;
import org.espalier.diagram.editing.Properties;
import org.espalier.diagram.editing.Property.Key;
import org.espalier.diagram.editing.Tool;
import org.junit.jupiter.api.Test;

class AtomicEditsTest {
    private final Drawn server = Drawn.of("Server", SERVER);

    @Test
    void processorIsDrawnFromNothing() {
        Drawn drawn = Drawn.of("Atomic", "");
        drawn.accept(Operations.declare(drawn.base(), drawn.base().sources().get(0), DiagramKind.ATOMIC))
                .create(Tool.OUTPUT, "")
                .create(Tool.INPUT, "")
                .create(Tool.STATE_VARIABLE, "")
                .create(Tool.PHASE, "")
                .set("$count", Key.NAME, "job")
                .connect(EXTERNAL, "idle", "busy")
                .set("idle -> busy", Key.ACTION, "job = message")
                .connect(INTERNAL, "busy", "idle")
                .set("busy", Key.AFTER, "5")
                .set("busy -> idle", Key.OUTPUT, "send out(job)");
        assertEquals("""
                atomic Atomic {
                  output out: int
                  input in: int
                  state job = 0
                  phase idle {
                    on in(message) { job = message; goto busy }
                  }
                  phase busy after 5 {
                    output { send out(job) }
                    internal { goto idle }
                  }
                }
                """, drawn.text());
        assertEquals(List.of(), drawn.base().problems());
    }

    @Test
    void deletedPhaseTakesItsGotosAndLeavesItsComments() {
        assertEquals(
                SERVER.replaceAll("(?s)/\\*\\* Works.*?\n  }\n", "/* Works. */\n  // odd jobs take two rounds\n")
                        .replace("; goto busy }", " }"),
                server.delete("busy").text());
    }

    @Test
    void deletedTransitionTakesItsHandler() {
        assertEquals(
                SERVER.replace("  on stop { goto idle }\n", ""),
                server.delete("(any) -> idle").text());
    }

    @Test
    void bothEndsOfATransitionMove() {
        server.reconnect("(any) -> idle", End.TARGET, "busy").reconnect("(any) -> busy", End.SOURCE, "idle");
        assertEquals(
                SERVER.replace("  on stop { goto idle }\n", "")
                        .replace("goto busy }\n", "goto busy }\n    on stop { goto busy }\n"),
                server.text());
    }

    @Test
    void externalLoopKeepsTheTimer() {
        assertEquals(
                SERVER.replace("speed {\n", "speed {\n    on in(message) {}\n"),
                server.connect(EXTERNAL, "busy", "busy").text());
    }

    @Test
    void movedStartArrowAddsAStartHandler() {
        assertEquals(
                SERVER.replace("hand\n", "hand\n  start { goto busy }\n"),
                server.reconnect("(start) -> idle", End.TARGET, "busy").text());
    }

    @Test
    void secondInternalTransitionNeedsAGuardOnTheFirst() {
        Operation another = new Operation.Connect(INTERNAL, id("busy"), id("busy"));
        assertEquals(
                "There is such a transition already. Move its arrow, or give it a guard first.",
                server.refusalOf(another));
        server.set("busy -> idle", Key.GUARD, "job > 9").apply(another);
        assertEquals(
                SERVER.replace("      goto idle\n", "      if job > 9 { goto idle }\n      goto busy\n"),
                server.text());
    }

    @Test
    void actionMayTakeSeveralLinesAndComments() {
        assertEquals(
                SERVER.replace(
                        "{ job = next; goto busy }", "{\n      job = 1\n      log job // why\n      goto busy\n    }"),
                server.set("idle -> busy", Key.ACTION, "job = 1\r\nlog job // why")
                        .text());
    }

    @Test
    void propertiesShowTheText() {
        Content content = server.content();
        assertEquals(
                List.of("Input: in", "Message: next", "Guard: next > 0", "After: ", "Action: job = next"),
                Properties.of(
                                content,
                                content.diagram().find(id("idle -> busy")).orElseThrow())
                        .stream()
                        .map(property -> property.key().label() + ": " + property.value())
                        .toList());
    }
}
