package org.espalier.runner.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.runtime.reading.BadValueException;

/**
 * Reads a table of events as people and spreadsheets save it: with commas, semicolons or tabs, the columns in any
 * order and case, a title above the header, and empty rows.
 */
public final class EventFile {
    private static final List<String> COLUMNS = List.of("time", "port", "value");
    private static final String SEPARATORS = ",;\t|";

    private final Path file;
    private final EventParser parser;

    /** The line of the header, counted from 0, and the column of each of time, port and value, or -1. */
    private record Header(int line, char separator, int width, List<Integer> columns) {}

    private EventFile(Path file, EventParser parser) {
        this.file = file;
        this.parser = parser;
    }

    /** Reads and checks all events, so that a mistake in the last row does not end a long run. */
    public static List<InputEvent<?>> read(Path file, EventParser parser) {
        return new EventFile(file, parser)
                .parse(TextFiles.read(file, ExitStatus.WRONG_USAGE).text());
    }

    /** The cells of one line. */
    static List<String> cells(String line, char separator) {
        Iterator<CsvRecord> records = reader(line, separator).iterator();
        return records.hasNext() ? records.next().getFields() : List.of();
    }

    private List<InputEvent<?>> parse(String text) {
        Header header = findHeader(text);
        List<InputEvent<?>> events = new ArrayList<>();
        long line = header.line() + 1;
        try {
            for (CsvRecord row : reader(text, header.separator())) {
                if (row.getStartingLineNumber() > header.line() + 1
                        && !row.getFields().stream().allMatch(String::isBlank)) {
                    line = row.getStartingLineNumber();
                    events.add(event(row.getFields(), header));
                }
            }
        } catch (BadValueException | CsvParseException e) {
            throw problem(line, e.getMessage());
        }
        return events;
    }

    private InputEvent<?> event(List<String> cells, Header header) {
        if (cells.stream().skip(header.width()).anyMatch(cell -> !cell.isBlank())) {
            throw new BadValueException("this row has more cells than the header; put a value that contains '"
                    + header.separator() + "' in double quotes");
        }
        List<String> wanted = header.columns().stream()
                .map(column -> column >= 0 && column < cells.size() ? cells.get(column) : "")
                .toList();
        return parser.parse(wanted.get(0), wanted.get(1), wanted.get(2), header.separator() == ';');
    }

    private Header findHeader(String text) {
        Iterator<String> lines = text.lines().iterator();
        for (int number = 0; lines.hasNext(); number++) {
            String line = lines.next().toLowerCase(Locale.ROOT);
            for (int i = 0; i < SEPARATORS.length() && line.contains("time"); i++) {
                List<String> names = cells(line, SEPARATORS.charAt(i)).stream()
                        .map(name -> name.replaceAll("^[\\s\\h\"]+|[\\s\\h\"]+$", ""))
                        .toList();
                if (names.containsAll(COLUMNS.subList(0, 2))) {
                    return header(number, SEPARATORS.charAt(i), names);
                }
            }
        }
        throw problem(1, "expected a header with the columns time, port and value");
    }

    private Header header(int line, char separator, List<String> names) {
        for (String column : COLUMNS) {
            if (Collections.frequency(names, column) > 1) {
                throw problem(line + 1, "the header has the column '" + column + "' twice");
            }
        }
        if (!names.contains("value")) {
            throw problem(line + 1, "the header has no column 'value'");
        }
        return new Header(
                line,
                separator,
                names.size(),
                COLUMNS.stream().map(names::indexOf).toList());
    }

    private static CsvReader<CsvRecord> reader(String text, char separator) {
        return CsvReader.builder().fieldSeparator(separator).ofCsvRecord(text);
    }

    private Failure problem(long line, String message) {
        return new Failure(ExitStatus.WRONG_USAGE, file + ":" + line + ":1: error: " + message, null);
    }
}
