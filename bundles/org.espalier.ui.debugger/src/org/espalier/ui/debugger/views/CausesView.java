package org.espalier.ui.debugger.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.espalier.debug.events.Event;
import org.espalier.debug.events.Explanation;
import org.espalier.ui.Failures;
import org.espalier.ui.debugger.model.Answers;
import org.espalier.ui.debugger.model.SimulationThread;
import org.espalier.ui.debugger.timeline.Recording;

/**
 * Answers "why did that happen?" with a chain: each row is the first cause of the row above. An event's other causes
 * are below it, and unfold to their own chains. It stays as it is while the user visits its events.
 */
public final class CausesView extends TimelineView {
    public static final String ID = "org.espalier.ui.debugger.causes";

    private static final int CHAIN = 12;

    private TreeViewer tree;
    private Optional<Recording> explained = Optional.empty();
    private int revision;
    private String heading = "";

    /** An event of a chain, or a chain that is loaded when it is unfolded. */
    private static final class Row {
        private final Optional<Event> event;
        private final long id;
        private final String because;
        private List<Row> below;

        Row(Optional<Event> event, long id, String because, List<Row> below) {
            this.event = event;
            this.id = id;
            this.because = because;
            this.below = below;
        }

        String cell(Function<Event, String> text) {
            return event.map(text).orElse("");
        }
    }

    /** Shows the causes of the current event. */
    public static void explain(IWorkbenchPage page) {
        try {
            ((CausesView) page.showView(ID)).explainCurrent();
        } catch (PartInitException e) {
            Failures.show(e);
        }
    }

    @Override
    protected void createContents(Composite parent) {
        tree = new TreeViewer(parent, SWT.FULL_SELECTION);
        tree.setContentProvider(
                new TreeContent<>(Row.class, row -> row.below == null || !row.below.isEmpty(), this::unfold));
        new Columns<>(
                        tree,
                        Row.class,
                        row -> row.event.isPresent()
                                && timeline.recording()
                                        .filter(shown -> shown.position() == row.id)
                                        .isPresent())
                .add("Event", 14, row -> row.id > 0 ? Long.toString(row.id) : "")
                .add("Time", 19, row -> row.cell(Event::time))
                .add("Component", 18, row -> row.cell(event -> shortened(event.component())))
                .add("What happened", 62, row -> row.cell(CausesView::summary))
                .add("Because", 50, row -> row.because)
                .onSelection(row -> timeline.recording()
                        .filter(recording -> row.id > 0)
                        .ifPresent(recording -> recording.goToEvent(row.id)));
    }

    @Override
    protected void refresh() {
        if (!timeline.recording().equals(explained)
                || timeline.recording().map(Recording::revision).orElse(0) != revision) {
            explained = Optional.empty();
            heading = "";
            tree.setInput(List.of());
        } else {
            tree.refresh();
        }
    }

    @Override
    protected String describe() {
        return heading.isEmpty() ? "Go to an event, and ask Why?" : heading;
    }

    @Override
    public void setFocus() {
        tree.getControl().setFocus();
    }

    /** A click on an event may still be on its way there. */
    private void explainCurrent() {
        if (tree.getControl().isDisposed()) {
            return;
        }
        if (timeline.thread().filter(SimulationThread::isStepping).isPresent()) {
            tree.getControl().getDisplay().timerExec(50, this::explainCurrent);
            return;
        }
        explained = timeline.recording().filter(Recording::isReady);
        explained.ifPresent(recording -> {
            long event = recording.position();
            revision = recording.revision();
            say("Looking for the causes of event " + event + "…");
            load(event, rows -> {
                tree.setInput(rows);
                say(
                        rows.isEmpty()
                                ? "No event has happened yet."
                                : "Why event " + event + " happened. Each row is caused by the one below it.");
            });
        });
    }

    private List<Row> unfold(Row row) {
        if (row.below == null) {
            row.below = List.of(new Row(Optional.empty(), 0, "…", List.of()));
            load(row.id, rows -> {
                row.below = rows.isEmpty()
                        ? List.of(new Row(Optional.empty(), 0, "the trace leaves this event out", List.of()))
                        : rows;
                tree.refresh(row);
            });
        }
        return row.below;
    }

    private void load(long event, Consumer<List<Row>> use) {
        Optional<Recording> asked = explained;
        asked.ifPresent(recording -> Answers.use(
                recording.causes(event, CHAIN),
                chain -> {
                    if (asked.equals(explained) && !tree.getControl().isDisposed()) {
                        use.accept(rowsOf(chain));
                    }
                },
                this::say));
    }

    private void say(String text) {
        heading = text;
        if (!tree.getControl().isDisposed()) {
            updateDescription();
        }
    }

    private static List<Row> rowsOf(List<Explanation> chain) {
        List<Row> rows = new ArrayList<>();
        for (Explanation link : chain) {
            List<Row> others = link.causes().stream()
                    .skip(1)
                    .map(cause -> folded(cause.event(), "also: " + cause.link()))
                    .toList();
            String because = link.causes().isEmpty()
                    ? "it came from outside"
                    : link.causes().get(0).link();
            rows.add(new Row(Optional.of(link.event()), link.event().id(), because, others));
        }
        chain.stream()
                .skip(Math.max(0, chain.size() - 1L))
                .flatMap(last -> last.causes().stream().limit(1))
                .filter(cause -> cause.event() > 0)
                .forEach(cause -> rows.add(folded(cause.event(), "unfold for earlier causes")));
        return rows;
    }

    private static Row folded(long event, String text) {
        return new Row(Optional.empty(), event, text, event == 0 ? List.of() : null);
    }

    private static String summary(Event event) {
        return event.kind().label()
                + (event.kind().isTransition()
                        ? event.phase().isEmpty() ? "" : ": " + event.outcome()
                        : " " + event.messages());
    }
}
