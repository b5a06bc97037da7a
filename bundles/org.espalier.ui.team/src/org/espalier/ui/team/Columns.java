package org.espalier.ui.team;

import java.util.function.Function;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;

/** Builds the columns of tables. */
public final class Columns {
    private Columns() {}

    /** Adds a column that gets a share of the width by its weight. */
    public static <T> void add(
            TableViewer table,
            TableColumnLayout layout,
            String title,
            int weight,
            Class<T> rows,
            Function<T, String> text) {
        TableViewerColumn column = new TableViewerColumn(table, SWT.NONE);
        column.getColumn().setText(title);
        column.setLabelProvider(ColumnLabelProvider.createTextProvider(row -> text.apply(rows.cast(row))));
        layout.setColumnData(column.getColumn(), new ColumnWeightData(weight));
        table.getTable().setHeaderVisible(true);
    }
}
