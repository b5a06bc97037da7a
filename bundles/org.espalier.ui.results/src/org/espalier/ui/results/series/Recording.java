package org.espalier.ui.results.series;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.DoubleConsumer;
import org.espalier.runner.output.FormulaGuard;

/** The series of one run. One thread reads the run's rows into it while others look. */
public final class Recording {
    /** A run need never end, and the IDE's memory does. A point takes about 20 bytes. */
    private static final int MOST_POINTS = 5_000_000;

    private static final int MOST_SERIES = 2_000;

    private final Map<String, Track> tracks = new HashMap<>();
    private final List<Series> series = new CopyOnWriteArrayList<>();
    private int outputs;
    private volatile int points;
    private volatile double end;
    private volatile boolean seriesLeftOut;

    /**
     * Reads {@code time,port,value} to its end, and tells the time that it has reached. It passes over lines that are no
     * rows, such as the header and what a model's Java code prints.
     */
    public void read(Reader rows, DoubleConsumer progress) throws IOException {
        try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(rows)) {
            for (CsvRecord row : csv) {
                if (row.getFieldCount() == 3 && PrintedValue.of(row.getField(0)) instanceof PrintedValue.Numeric time) {
                    add(time.value(), row.getField(1), FormulaGuard.remove(row.getField(2)));
                    progress.accept(time.value());
                }
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** The last values hold until this time. */
    public void extendTo(double time) {
        if (!isFull()) {
            end = Math.max(end, time);
        }
    }

    /** Outputs first, and otherwise in the order of their first values. */
    public List<Series> series() {
        return List.copyOf(series);
    }

    public int points() {
        return points;
    }

    public double end() {
        return end;
    }

    /** Whether later rows are left out. */
    public boolean isFull() {
        return points >= MOST_POINTS;
    }

    public boolean hasSeriesLeftOut() {
        return seriesLeftOut;
    }

    private void add(double time, String port, String value) {
        if (isFull() || time < end) {
            return;
        }
        if (tracks.size() >= MOST_SERIES && isOfComponent(port) && !tracks.containsKey(port)) {
            seriesLeftOut = true;
            return;
        }
        end = time;
        points += tracks.computeIfAbsent(port, path -> new Track(path, 0, name -> create(name, path)))
                .add(time, value);
    }

    private Optional<Series> create(String name, String port) {
        // Outputs come late, and must not be crowded out by the state of many components.
        if (isOfComponent(port) ? series.size() >= MOST_SERIES : outputs >= MOST_SERIES) {
            seriesLeftOut = true;
            return Optional.empty();
        }
        Series created = new Series(name);
        series.add(isOfComponent(port) ? series.size() : outputs++, created);
        return Optional.of(created);
    }

    private static boolean isOfComponent(String port) {
        return port.contains(".");
    }
}
