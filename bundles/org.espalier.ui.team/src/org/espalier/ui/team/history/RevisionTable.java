package org.espalier.ui.team.history;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.espalier.interchange.git.Revision;
import org.espalier.ui.team.Columns;

/** A table of the commits of a file. */
final class RevisionTable {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT).withZone(ZoneId.systemDefault());

    private RevisionTable() {}

    /** The table lies in a composite of its own, which lays out its columns. */
    static TableViewer create(Composite parent, int style) {
        Composite frame = new Composite(parent, SWT.NONE);
        TableColumnLayout layout = new TableColumnLayout();
        frame.setLayout(layout);
        TableViewer table = new TableViewer(frame, style | SWT.FULL_SELECTION | SWT.VIRTUAL);
        table.setUseHashlookup(true);
        table.setContentProvider(ArrayContentProvider.getInstance());
        Columns.add(table, layout, "Commit", 2, Revision.class, Revision::shortId);
        Columns.add(table, layout, "Message", 8, Revision.class, Revision::subject);
        Columns.add(table, layout, "Author", 3, Revision.class, Revision::author);
        Columns.add(table, layout, "Date", 4, Revision.class, revision -> TIME.format(revision.time()));
        return table;
    }

    static List<Revision> selection(TableViewer table) {
        return table.getStructuredSelection().stream().map(Revision.class::cast).toList();
    }
}
