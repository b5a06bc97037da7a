package org.espalier.runner.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.espalier.runtime.values.Printing;

/** Rows of {@code time,port,value}, quoted as RFC 4180 has it. */
public final class CsvRows implements RowFormat {
    private CsvWriter csv;

    @Override
    public void begin(Writer out) throws IOException {
        csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
        row("time", "port", "value");
    }

    @Override
    public <T> void write(String time, String port, T value) throws IOException {
        String text = Printing.text(value);
        row(time, port, value instanceof Number ? text : FormulaGuard.add(text));
    }

    private void row(String... cells) throws IOException {
        try {
            csv.writeRecord(cells);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
