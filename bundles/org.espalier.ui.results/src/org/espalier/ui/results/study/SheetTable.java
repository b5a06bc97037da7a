package org.espalier.ui.results.study;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Shows a sheet, however long, and sorts it by the column whose heading is clicked. */
final class SheetTable {
    /** Column widths are taken from this many rows. */
    private static final int ROWS_MEASURED = 50;

    private static final int PADDING = 30;
    private static final int WIDEST_COLUMN = 320;

    private final Table table;
    private Sheet sheet = Sheet.EMPTY;

    SheetTable(Composite parent) {
        table = new Table(parent, SWT.VIRTUAL | SWT.SINGLE | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        Font bold = JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
        table.addListener(SWT.SetData, event -> {
            Sheet.Row row = sheet.rows().get(event.index);
            TableItem item = (TableItem) event.item;
            item.setText(row.cells().stream()
                    .map(cell -> cell.text().replace('\n', ' '))
                    .toArray(String[]::new));
            item.setFont(row.best() ? bold : null);
        });
    }

    Table control() {
        return table;
    }

    /** In the order that is shown. */
    Sheet sheet() {
        return sheet;
    }

    Optional<Sheet.Row> selected() {
        return IntStream.of(table.getSelectionIndices())
                .mapToObj(sheet.rows()::get)
                .findFirst();
    }

    void select(Predicate<Sheet.Row> wanted) {
        IntStream.range(0, sheet.rows().size())
                .filter(i -> wanted.test(sheet.rows().get(i)))
                .findFirst()
                .ifPresent(table::setSelection);
    }

    void show(Sheet next) {
        Optional<Sheet.Row> selected = selected();
        if (sheet.rows().isEmpty() || !next.columns().equals(sheet.columns())) {
            table.setItemCount(0);
            createColumns(next);
        }
        TableColumn sorted = table.getSortColumn();
        sheet = sorted == null ? next : next.sortedBy(table.indexOf(sorted), table.getSortDirection() == SWT.DOWN);
        table.setItemCount(sheet.rows().size());
        table.clearAll();
        table.deselectAll();
        selected.ifPresent(old -> IntStream.range(0, sheet.rows().size())
                .filter(i -> sheet.rows().get(i).run() == old.run())
                .forEach(table::select));
    }

    private void createColumns(Sheet next) {
        Stream.of(table.getColumns()).forEach(TableColumn::dispose);
        GC gc = new GC(table);
        gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        for (Sheet.Column column : next.columns()) {
            int index = table.getColumnCount();
            TableColumn heading = new TableColumn(table, column.numeric() ? SWT.RIGHT : SWT.LEFT);
            heading.setText(LegacyActionTools.escapeMnemonics(column.name()));
            int widest = Stream.concat(
                            Stream.of(column.name()),
                            next.rows().stream()
                                    .limit(ROWS_MEASURED)
                                    .map(row -> row.cells().get(index).text()))
                    .mapToInt(text -> gc.stringExtent(text).x)
                    .max()
                    .orElseThrow();
            heading.setWidth(Math.min(widest + PADDING, WIDEST_COLUMN));
            heading.addListener(SWT.Selection, event -> sortBy(heading));
        }
        gc.dispose();
    }

    private void sortBy(TableColumn heading) {
        boolean reverse = table.getSortColumn() == heading && table.getSortDirection() == SWT.UP;
        table.setSortColumn(heading);
        table.setSortDirection(reverse ? SWT.DOWN : SWT.UP);
        show(sheet);
    }
}
