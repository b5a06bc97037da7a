package org.espalier.ui.results.study;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.runner.output.FormulaGuard;
import org.espalier.runtime.values.Printing;
import org.espalier.ui.results.Export;

/** A sheet for a spreadsheet: measures have every digit, and each interval has two columns of its own. */
record SheetRows(Sheet sheet, boolean withIntervals) implements Export.Rows {
    @Override
    public void writeTo(CsvWriter csv) {
        write(sheet.columns().stream().flatMap(this::headingsOf), csv);
        for (Sheet.Row row : sheet.rows()) {
            write(
                    IntStream.range(0, row.cells().size())
                            .boxed()
                            .flatMap(i ->
                                    fieldsOf(sheet.columns().get(i), row.cells().get(i))),
                    csv);
        }
    }

    private Stream<String> headingsOf(Sheet.Column column) {
        String name = column.name();
        return column.isMeasured() && withIntervals ? Stream.of(name, name + " low", name + " high") : Stream.of(name);
    }

    private Stream<String> fieldsOf(Sheet.Column column, Sheet.Cell cell) {
        if (!column.isMeasured()) {
            return Stream.of(cell.text());
        }
        return DoubleStream.of(cell.value(), cell.value() - cell.margin(), cell.value() + cell.margin())
                .limit(withIntervals ? 3 : 1)
                .mapToObj(value -> Double.isNaN(value) ? "" : Printing.text(value));
    }

    private static void write(Stream<String> fields, CsvWriter csv) {
        csv.writeRecord(fields.map(FormulaGuard::add).toList());
    }
}
