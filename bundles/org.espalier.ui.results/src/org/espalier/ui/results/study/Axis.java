package org.espalier.ui.results.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.espalier.ui.results.plot.Interval;
import org.espalier.ui.results.plot.Scale;

/** One column of a sheet as a direction of a plot. Texts are put at 0, 1, 2 and so on. */
final class Axis {
    private static final double MARGIN = 0.07;

    private final Sheet.Column column;
    private final int index;
    private final Map<String, Integer> places = new HashMap<>();
    private final List<String> categories;
    private final Interval range;
    private final boolean whole;

    Axis(Sheet sheet, Sheet.Column column) {
        this.column = column;
        index = sheet.columns().indexOf(column);
        List<Sheet.Cell> cells =
                sheet.rows().stream().map(row -> row.cells().get(index)).toList();
        categories = column.numeric() ? List.of() : sheet.levelsOf(column);
        categories.forEach(category -> places.put(category, places.size()));
        Interval values = Interval.EMPTY;
        for (Sheet.Cell cell : cells) {
            values = values.including(cell.value())
                    .including(cell.value() - cell.margin())
                    .including(cell.value() + cell.margin());
        }
        range = categories.isEmpty() ? values.padded(MARGIN) : new Interval(-0.5, categories.size() - 0.5);
        whole = cells.stream().noneMatch(cell -> Math.abs(cell.value() - Math.rint(cell.value())) > 0);
    }

    Sheet.Column column() {
        return column;
    }

    Sheet.Cell cellOf(Sheet.Row row) {
        return row.cells().get(index);
    }

    /** NaN for a row that has no value. */
    double valueOf(Sheet.Row row) {
        return column.numeric() ? cellOf(row).value() : places.get(cellOf(row).text());
    }

    Scale scale(int start, int end) {
        return new Scale(range, start, end);
    }

    /** Only so many that each has {@code spacing} pixels. */
    List<Scale.Tick> ticks(Scale scale, int spacing) {
        if (column.numeric()) {
            return whole ? scale.wholeTicks(spacing) : scale.ticks(spacing);
        }
        return scale.wholeTicks(spacing).stream()
                .filter(tick -> tick.value() >= 0 && tick.value() < categories.size())
                .map(tick -> new Scale.Tick(tick.value(), categories.get((int) tick.value())))
                .toList();
    }
}
