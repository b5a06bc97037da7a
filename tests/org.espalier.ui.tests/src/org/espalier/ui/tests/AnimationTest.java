package org.espalier.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.espalier.diagram.content.ItemId;
import org.espalier.ui.debugger.breakpoints.SimulationBreakpoint;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class AnimationTest {
    @AfterEach
    void clear() throws Exception {
        Diagrams.close();
        Debugger.clear();
        Diagrams.close();
    }

    @Test
    void diagramFollowsARunBothWaysFromItsOwnBreakpoint() throws Exception {
        Diagrams diagram = Diagrams.open("line.devs", DebuggerTest.LINE)
                .drillInto("stage")
                .click("(any) -> busy")
                .choose("Toggle Breakpoint");
        Workbench.awaitEquals(
                List.of("line.devs, line 20"),
                () -> SimulationBreakpoint.all().stream()
                        .map(SimulationBreakpoint::label)
                        .toList());
        diagram.press("Back");
        diagram.editor().selectAndReveal(DebuggerTest.LINE.indexOf("coupled"), 0);

        Debugger run = Debugger.start(diagram.editor());
        Diagrams shown = Diagrams.of(diagram.editor());
        Map<String, String> atFirstJob =
                Map.of("source", "running until 6", "stage", "2 idle", "source:job -> stage:in", "Job(id=1, size=5)");
        Workbench.awaitEquals(atFirstJob, () -> tagsOf(shown));
        assertEquals(
                Set.of(new ItemId("stage"), new ItemId("source:job -> stage:in")),
                shown.view().activity().orElseThrow().active());

        run.press("Resume");
        Workbench.awaitEquals(
                Map.of("source", "running until 6", "stage", "2 idle", "stage:out -> stage:in", "Job(id=1, size=5)"),
                () -> tagsOf(shown));
        run.run("nextStep");
        Workbench.awaitEquals(Map.of("source", "running until 6", "stage", "1 busy, 1 idle"), () -> tagsOf(shown));
        assertEquals(
                Set.of(new ItemId("source")),
                shown.view().activity().orElseThrow().imminent());

        shown.drillInto("stage");
        Workbench.awaitEquals(Map.of("idle", "passive"), () -> tagsOf(shown));
        run.run("reverseResume");
        Workbench.awaitEquals("Line.stage[1] at time 5.5", shown::status);
        assertEquals("Job(id=1, size=5)", tagsOf(shown).get(":in"));
        shown.press("Back");
        run.run("reverseResume");
        Workbench.awaitEquals(atFirstJob, () -> tagsOf(shown));

        run.target().terminate();
        Workbench.awaitEquals(Optional.empty(), shown.view()::activity);
    }

    private static Map<String, String> tagsOf(Diagrams diagram) {
        return diagram.view().activity().stream()
                .flatMap(activity -> activity.tags().entrySet().stream())
                .collect(Collectors.toMap(tag -> tag.getKey().path(), Map.Entry::getValue));
    }
}
