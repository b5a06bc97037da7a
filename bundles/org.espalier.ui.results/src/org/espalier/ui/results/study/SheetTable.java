package org.espalier.ui.results.study;

import java.util.Comparator;
import java.util.List;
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
    private static final int PADDING = 30;
    private static final int WIDEST_COLUMN = 320;

    private final Table table;
    private final Font bold = JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
    private Sheet sheet = Sheet.EMPTY;
    private int[] neededWidths = {};

    SheetTable(Composite parent) {
        table = new Table(parent, SWT.VIRTUAL | SWT.SINGLE | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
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
        if (!next.columns().equals(sheet.columns())) {
            table.setItemCount(0);
            createColumns(next.columns());
        }
        TableColumn sorted = table.getSortColumn();
        sheet = sorted == null ? next : next.sortedBy(table.indexOf(sorted), table.getSortDirection() == SWT.DOWN);
        widenColumns();
        table.setItemCount(sheet.rows().size());
        table.clearAll();
        table.deselectAll();
        selected.ifPresent(old -> IntStream.range(0, sheet.rows().size())
                .filter(i -> sheet.rows().get(i).run() == old.run())
                .forEach(table::select));
    }

    private void createColumns(List<Sheet.Column> columns) {
        Stream.of(table.getColumns()).forEach(TableColumn::dispose);
        neededWidths = new int[columns.size()];
        for (Sheet.Column column : columns) {
            TableColumn heading = new TableColumn(table, column.numeric() ? SWT.RIGHT : SWT.LEFT);
            heading.setText(LegacyActionTools.escapeMnemonics(column.name()));
            heading.addListener(SWT.Selection, event -> sortBy(heading));
        }
    }

    /** Only where a longer text has come, so that the widths that the user sets mostly stay. */
    private void widenColumns() {
        GC gc = new GC(table);
        gc.setFont(bold);
        for (int i = 0; i < neededWidths.length; i++) {
            int index = i;
            String longest = Stream.concat(
                            Stream.of(sheet.columns().get(index).name()),
                            sheet.rows().stream()
                                    .map(row -> row.cells().get(index).text()))
                    .max(Comparator.comparingInt(String::length))
                    .orElseThrow();
            int needed = Math.min(gc.stringExtent(longest).x + PADDING, WIDEST_COLUMN);
            if (needed > neededWidths[index]) {
                neededWidths[index] = needed;
                table.getColumn(index).setWidth(needed);
            }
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
