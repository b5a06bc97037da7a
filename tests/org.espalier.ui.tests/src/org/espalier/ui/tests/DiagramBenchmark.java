package org.espalier.ui.tests;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ISafeRunnable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.editing.Operation;
import org.espalier.diagram.layout.Layout;
import org.espalier.diagram.layout.Point;
import org.espalier.ui.diagram.DiagramView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Times a diagram of 200 components in the real workbench. Its name keeps it out of the tests: releng/benchmark-ide runs it. */
@ExtendWith(CleanWorkbench.class)
class DiagramBenchmark {
    private static final int LINES = 10;
    private static final int STAGES = 20;
    private static final int ROUNDS = 20;

    private final Timings timings = new Timings();
    private final Random random = new Random(1);
    private ITextEditor editor;
    private Diagrams diagram;

    @Test
    void measure() throws Exception {
        editor = Models.open(Models.create("plant.devs", plant()));
        editor.getSite().getShell().setBounds(Display.getCurrent().getBounds());
        Projects.awaitChecks();
        timings.report("Open the diagram", 6, this::open);
        timings.report(
                "Follow a coupling that is typed",
                ROUNDS,
                () -> timed(() -> Models.edit(editor, "  // more", couplingAtRandom() + "  // more")));
        timings.report(
                "Add a component from the palette",
                ROUNDS,
                () -> timed(
                        () -> diagram.session().editing().perform(new Operation.Instantiate("Stage", ItemId.ROOT))));
        timings.report(
                "Move a component",
                ROUNDS,
                () -> timed(() -> diagram.session()
                        .move(
                                List.of(diagram.board().diagram().orElseThrow().node(new ItemId(nameAtRandom()))),
                                new Point(35, 50))));
        timings.report("Paint all of it", ROUNDS, this::paint);
        timings.write();
        Diagrams.close();
    }

    private Duration open() throws Exception {
        Workbench.page().hideView(Workbench.page().findView(DiagramView.ID));
        Workbench.page().activate(editor);
        Workbench.awaitIdle();
        Instant start = Instant.now();
        diagram = Diagrams.of(editor);
        Workbench.await("the diagram", () -> diagram.has("s0_0"));
        return Duration.between(start, Instant.now()).plus(paint());
    }

    /** From a change to the painting of the picture that shows it. */
    private Duration timed(ISafeRunnable change) throws Exception {
        Projects.awaitChecks();
        Optional<Layout> before = diagram.settled().board().layout();
        Instant start = Instant.now();
        change.run();
        Workbench.await("the new picture", () -> !diagram.board().layout().equals(before));
        return Duration.between(start, Instant.now()).plus(paint());
    }

    private Duration paint() throws Exception {
        Instant start = Instant.now();
        List<Event> painted = new ArrayList<>();
        Listener listener = painted::add;
        diagram.canvas().addListener(SWT.Paint, listener);
        diagram.canvas().redraw();
        Workbench.await("the painting", () -> !painted.isEmpty());
        diagram.canvas().removeListener(SWT.Paint, listener);
        return Duration.between(start, Instant.now());
    }

    /** Lines of stages, with couplings from line to line and some that lead back. */
    private String plant() {
        StringBuilder text = new StringBuilder(
                "atomic Stage { optional input in: int optional input side: int output out: int output spill: int }\ncoupled Plant {\n");
        for (int line = 0; line < LINES; line++) {
            for (int stage = 0; stage < STAGES; stage++) {
                text.append("  component s%d_%d: Stage\n".formatted(line, stage));
                if (stage > 0) {
                    text.append("  connect s%d_%d.out -> s%1$d_%d.in\n".formatted(line, stage - 1, stage));
                }
            }
            text.append("  connect s%d_9.spill -> s%1$d_5.side\n".formatted(line));
        }
        Stream.generate(this::couplingAtRandom).limit(100).forEach(text::append);
        return text + "  // more\n}\n";
    }

    private String couplingAtRandom() {
        int stage = random.nextInt(STAGES - 2);
        return "  connect s%d_%d.spill -> s%d_%d.side\n"
                .formatted(random.nextInt(LINES), stage, random.nextInt(LINES), stage + 1 + random.nextInt(2));
    }

    private String nameAtRandom() {
        return "s" + random.nextInt(LINES) + "_" + random.nextInt(STAGES);
    }
}
