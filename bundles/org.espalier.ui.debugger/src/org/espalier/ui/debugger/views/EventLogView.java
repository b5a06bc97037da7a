package org.espalier.ui.debugger.views;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.espalier.debug.events.Event;
import org.espalier.debug.events.EventFilter;
import org.espalier.ui.debugger.timeline.Recording;

/** Lists the events around the current one. Its filter also holds for the sequence chart. */
public final class EventLogView extends TimelineView {
    public static final String ID = "org.espalier.ui.debugger.log";

    private static final int TYPING_MILLISECONDS = 300;

    private static final Map<String, Set<Event.Kind>> KINDS = ImmutableMap.of(
            "All events", Set.of(),
            "Messages", Set.of(Event.Kind.SEND, Event.Kind.INPUT),
            "Transitions", Set.of(Event.Kind.INTERNAL, Event.Kind.EXTERNAL, Event.Kind.CONFLUENT),
            "Internal", Set.of(Event.Kind.INTERNAL),
            "External", Set.of(Event.Kind.EXTERNAL),
            "Confluent", Set.of(Event.Kind.CONFLUENT),
            "Structure", Set.of(Event.Kind.ADD, Event.Kind.REMOVE));

    private final Runnable filtering = this::applyFilter;
    private Text components;
    private Combo kinds;
    private Text words;
    private TableViewer table;
    private long marked = -1;

    @Override
    protected void createContents(Composite parent) {
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(4, 2).applyTo(parent);
        EventFilter filter = timeline.window().filter();
        components = field(parent, filter.components(), "Components, such as stage[*] | source");
        kinds = new Combo(parent, SWT.READ_ONLY);
        KINDS.keySet().forEach(kinds::add);
        kinds.select(Math.max(0, List.copyOf(KINDS.values()).indexOf(filter.kinds())));
        kinds.addListener(SWT.Selection, event -> applyFilter());
        words = field(parent, filter.text(), "Text in a port, value or phase");
        table = new TableViewer(parent, SWT.FULL_SELECTION | SWT.VIRTUAL);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(table.getControl());
        table.setUseHashlookup(true);
        table.setContentProvider(ArrayContentProvider.getInstance());
        new Columns<>(table, Event.class, event -> false)
                .add("Event", 10, event -> Long.toString(event.id()))
                .add("Time", 18, Event::time)
                .add("Component", 20, event -> shortened(event.component()))
                .add("Kind", 11, event -> event.kind().label())
                .add("Messages", 52, Event::messages)
                .add("Phase", 34, event -> event.phase().isEmpty() ? "" : event.outcome())
                .add("Step", 9, event -> Long.toString(event.step()))
                .onSelection(event -> timeline.recording().ifPresent(recording -> recording.goToEvent(event.id())));
        addMenu(table.getControl(), table);
    }

    @Override
    protected void refresh() {
        timeline.window().follow();
        List<Event> events = timeline.window().events();
        boolean isNew = table.getInput() != events;
        if (isNew) {
            table.setInput(events);
        }
        timeline.recording()
                .filter(Recording::isReady)
                .map(Recording::position)
                .filter(position -> isNew || position != marked)
                .ifPresent(position -> {
                    marked = position;
                    int index = Iterables.indexOf(events, event -> event.id() == position);
                    table.getTable().setSelection(index < 0 ? new int[0] : new int[] {index});
                });
    }

    @Override
    protected String describe() {
        return (super.describe() + " " + timeline.window().status()).strip();
    }

    @Override
    public void setFocus() {
        table.getControl().setFocus();
    }

    private Text field(Composite parent, String text, String hint) {
        Text field = new Text(parent, SWT.SEARCH | SWT.ICON_CANCEL);
        field.setText(text);
        field.setMessage(hint);
        field.addModifyListener(event -> field.getDisplay().timerExec(TYPING_MILLISECONDS, filtering));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
        return field;
    }

    private void applyFilter() {
        if (!kinds.isDisposed()) {
            timeline.window()
                    .setFilter(new EventFilter(
                            components.getText(),
                            KINDS.get(kinds.getText()),
                            words.getText().strip()));
        }
    }
}
