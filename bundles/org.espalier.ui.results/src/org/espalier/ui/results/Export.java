package org.espalier.ui.results;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.ByteArrayOutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.espalier.runner.output.AtomicFiles;
import org.espalier.runner.output.FormulaGuard;

/** The content of a file that a view can save. It is taken on the UI thread, and written off it. */
public interface Export extends AtomicFiles.Content {
    /** Writes the rows of a table. */
    interface Rows {
        void writeTo(CsvWriter csv);
    }

    /** Text that a user wrote must pass {@link FormulaGuard}. */
    static Export csv(Rows rows) {
        return out -> {
            try (CsvWriter csv = CsvWriter.builder()
                    .lineDelimiter(LineDelimiter.LF)
                    .build(new OutputStreamWriter(out, StandardCharsets.UTF_8))) {
                rows.writeTo(csv);
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        };
    }

    static Export png(ImageData image) {
        return out -> {
            ImageLoader loader = new ImageLoader();
            loader.data = new ImageData[] {image};
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            loader.save(bytes, SWT.IMAGE_PNG);
            bytes.writeTo(out);
        };
    }
}
