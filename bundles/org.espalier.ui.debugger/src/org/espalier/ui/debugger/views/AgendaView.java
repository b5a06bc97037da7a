package org.espalier.ui.debugger.views;

import java.util.List;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.espalier.debug.events.Agenda;
import org.espalier.debug.events.Event;

/** The future event list. */
public final class AgendaView extends TimelineView {
    public static final String ID = "org.espalier.ui.debugger.agenda";

    private static final int SHOWN = 200;

    private final Freshness freshness = new Freshness();
    private TableViewer table;
    private String note = "";

    @Override
    protected void createContents(Composite parent) {
        table = new TableViewer(parent, SWT.FULL_SELECTION | SWT.VIRTUAL);
        table.setContentProvider(ArrayContentProvider.getInstance());
        new Columns<>(table, Agenda.Entry.class, entry -> false)
                .add("Time", 18, Agenda.Entry::time)
                .add("Component", 18, entry -> shortened(entry.component()))
                .add("Event", 30, entry -> (entry.kind() == Event.Kind.INPUT ? "input " : "end of ") + entry.detail())
                .onSelection(entry -> timeline.recording().ifPresent(recording -> recording.goToPending(entry)));
    }

    @Override
    protected void refresh() {
        if (timeline.recording().isEmpty()) {
            show(new Agenda(List.of(), 0, ""));
        }
        freshness.ifStale(timeline, recording -> recording.agenda(SHOWN), this::show);
    }

    @Override
    protected String describe() {
        return timeline.recording().isEmpty() ? super.describe() : note;
    }

    @Override
    public void setFocus() {
        table.getControl().setFocus();
    }

    private void show(Agenda agenda) {
        if (!table.getControl().isDisposed()) {
            table.getTable().deselectAll();
            table.setInput(agenda.entries());
            note = (agenda.total() > SHOWN ? "The first " + SHOWN + " of " : "") + agenda.total() + " pending. "
                    + agenda.note();
            updateDescription();
        }
    }
}
