package org.espalier.ui.debugger.views;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.espalier.debug.protocol.ComponentInfo;
import org.espalier.debug.protocol.SimulationServer;
import org.espalier.lang.ide.names.Kind;
import org.espalier.ui.debugger.model.SimulationThread;
import org.espalier.ui.editor.models.KindIcons;

/**
 * The tree of a run's components. It only asks for those that are unfolded, and shows long lists in ranges. The
 * selected component becomes the debug context, so the Variables view shows it and commands act on it.
 */
public final class ComponentsView extends TimelineView {
    public static final String ID = "org.espalier.ui.debugger.components";

    private static final int RANGE = 100;

    private final Freshness freshness = new Freshness();
    private final Map<String, ComponentInfo> known = new HashMap<>();
    private final Map<Row, List<Row>> loaded = new HashMap<>();
    private final Set<Row> current = new HashSet<>();
    private TreeViewer tree;
    private ComponentContext context;

    /** A component, or a range of its components if the end is not 0. */
    private record Row(String path, int start, int end) {
        static Row of(ComponentInfo component) {
            return new Row(component.path(), 0, 0);
        }
    }

    @Override
    protected void createContents(Composite parent) {
        tree = new TreeViewer(parent, SWT.FULL_SELECTION);
        tree.setUseHashlookup(true);
        tree.setContentProvider(new TreeContent<>(Row.class, row -> endOf(row) > 0, this::unfold));
        context = new ComponentContext(this);
        new Columns<>(tree, Row.class, this::isActing)
                .add(
                        "Component",
                        22,
                        row -> row.end() > 0
                                ? row.start() + "…" + (row.end() - 1)
                                : known.get(row.path()).name(),
                        this::iconOf)
                .add("Phase", 16, row -> cell(row, ComponentInfo::phase))
                .add("Until", 19, row -> cell(row, ComponentInfo::next))
                .add("Model", 14, row -> cell(row, ComponentInfo::type))
                .onSelection(row -> timeline.thread()
                        .ifPresent(thread -> freshness.useIfFresh(thread.frameOf(row.path()), context::show)));
        addMenu(tree.getControl(), tree);
    }

    @Override
    protected void refresh() {
        if (timeline.thread().isEmpty()) {
            tree.setInput(List.of());
            known.clear();
            loaded.clear();
        }
        if (timeline.thread().filter(SimulationThread::isSuspended).isEmpty()) {
            context.withdraw();
        }
        if (freshness.hasMoved(timeline)) {
            context.withdraw();
            current.clear();
            ask("", 0, 0, answer -> {
                Row root = Row.of(answer.component());
                if (List.of(root).equals(tree.getInput())) {
                    tree.refresh();
                } else {
                    tree.setInput(List.of(root));
                    tree.expandToLevel(root, 1);
                }
            });
        }
    }

    @Override
    protected String describe() {
        return timeline.thread().isEmpty() ? "No simulation is being debugged." : "";
    }

    @Override
    public void setFocus() {
        tree.getControl().setFocus();
    }

    @Override
    public void dispose() {
        if (context != null) {
            context.withdraw();
        }
        super.dispose();
    }

    /** Gives what it has, and asks for what is so now. */
    private List<Row> unfold(Row row) {
        int size = endOf(row) - row.start();
        if (size > RANGE) {
            int stride = IntStream.iterate(RANGE, step -> step * RANGE)
                    .filter(step -> (long) step * RANGE >= size)
                    .findFirst()
                    .orElseThrow();
            return IntStream.iterate(row.start(), start -> start < endOf(row), start -> start + stride)
                    .mapToObj(start -> new Row(row.path(), start, Math.min(endOf(row), start + stride)))
                    .toList();
        }
        if (size > 0 && current.add(row)) {
            boolean first = !loaded.containsKey(row);
            ask(row.path(), row.start(), size, answer -> {
                loaded.put(row, answer.children().stream().map(Row::of).toList());
                tree.refresh(row);
                if (first) {
                    tree.setExpandedState(row, true);
                }
            });
        }
        return loaded.getOrDefault(row, List.of());
    }

    private void ask(String path, int start, int count, Consumer<SimulationServer.Components> use) {
        timeline.thread()
                .ifPresent(thread -> freshness.useIfFresh(
                        thread.target()
                                .ask(server -> server.components(new SimulationServer.Children(path, start, count))),
                        answer -> {
                            if (!tree.getControl().isDisposed()) {
                                known.put(answer.component().path(), answer.component());
                                answer.children().forEach(child -> known.put(child.path(), child));
                                use.accept(answer);
                            }
                        }));
    }

    private int endOf(Row row) {
        return row.end() > 0 ? row.end() : known.get(row.path()).children();
    }

    private boolean isActing(Row row) {
        return row.end() == 0
                && timeline.thread()
                        .flatMap(SimulationThread::suspension)
                        .filter(here -> (here.moment().component() + ".").startsWith(row.path() + "."))
                        .isPresent();
    }

    private String cell(Row row, Function<ComponentInfo, String> text) {
        return row.end() > 0 ? "" : text.apply(known.get(row.path()));
    }

    private Image iconOf(Row row) {
        return row.end() > 0
                ? null
                : KindIcons.of(known.get(row.path()).phase().isEmpty() ? Kind.COUPLED : Kind.ATOMIC);
    }
}
