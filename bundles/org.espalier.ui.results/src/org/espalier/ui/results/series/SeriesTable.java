package org.espalier.ui.results.series;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.espalier.runner.output.FormulaGuard;
import org.espalier.runtime.values.Printing;
import org.espalier.ui.results.Export;
import org.espalier.ui.results.plot.Interval;

/** The points of some series within a span of time, as rows of {@code time,series,value} in the order of time. */
public record SeriesTable(List<Series> series, Interval span) implements Export.Rows {
    private record Cursor(double time, int series, int index) {}

    @Override
    public void writeTo(CsvWriter csv) {
        csv.writeRecord("time", "series", "value");
        PriorityQueue<Cursor> next =
                new PriorityQueue<>(Comparator.comparingDouble(Cursor::time).thenComparingInt(Cursor::series));
        for (int each = 0; each < series.size(); each++) {
            cursor(each, 0).ifPresent(next::add);
        }
        for (Cursor at = next.poll(); at != null && at.time() <= span.high(); at = next.poll()) {
            if (span.contains(at.time())) {
                Series one = series.get(at.series());
                String value = one.describe(one.value(at.index()));
                csv.writeRecord(
                        Printing.text(at.time()),
                        FormulaGuard.add(one.name()),
                        one.labelCount() == 0 ? value : FormulaGuard.add(value));
            }
            cursor(at.series(), at.index() + 1).ifPresent(next::add);
        }
    }

    private Optional<Cursor> cursor(int each, int index) {
        Series one = series.get(each);
        return index < one.size() ? Optional.of(new Cursor(one.time(index), each, index)) : Optional.empty();
    }
}
