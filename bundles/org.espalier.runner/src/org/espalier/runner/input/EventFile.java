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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.runtime.reading.BadValueException;

/**
 * Reads a table of events as people and spreadsheets save it: with commas, semicolons or tabs, the columns in any
 * order and case, a title above the header, and empty rows.
 */
public final class EventFile {
    private static final List<String> COLUMNS = List.of("time", "port", "value");
    private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");
    private static final String SEPARATORS = ",;\t|";

    private final Path file;
    private final EventParser parser;

    /** The line of the header, counted from 0, and the column of each of time, port and value, or -1. */
    private record Header(int line, char separator, boolean spaced, int width, List<Integer> columns) {}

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
            for (CsvRecord row : reader(rowsOf(text, header), header.separator())) {
                if (!row.getFields().stream().allMatch(String::isBlank)) {
                    line = header.line() + 1 + row.getStartingLineNumber();
                    events.add(event(row.getFields(), header));
                }
            }
        } catch (BadValueException | CsvParseException e) {
            throw problem(line, e.getMessage());
        }
        return events;
    }

    /**
     * The text below the header. If the header has spaces after its separators, those of the rows are dropped. An open
     * quote is refused, since the CSV reader would take all that follows for one value.
     */
    private String rowsOf(String text, Header header) {
        int start = 0;
        Matcher lineEnd = LINE_END.matcher(text);
        for (int line = 0; line <= header.line(); line++) {
            start = lineEnd.find() ? lineEnd.end() : text.length();
        }
        StringBuilder rows = new StringBuilder();
        boolean cellBegins = true;
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (cellBegins && c == '"') {
                int end = closingQuote(text, i);
                rows.append(text, i, end);
                i = end;
            } else if (cellBegins && c == ' ' && header.spaced()) {
                continue;
            }
            rows.append(c);
            cellBegins = c == header.separator() || c == '\n' || c == '\r';
        }
        return rows.toString();
    }

    private int closingQuote(String text, int opening) {
        int quote = text.indexOf('"', opening + 1);
        while (quote >= 0 && text.startsWith("\"\"", quote)) {
            quote = text.indexOf('"', quote + 2);
        }
        if (quote < 0) {
            throw problem(text.substring(0, opening + 1).lines().count(), "a quote on this line is never closed");
        }
        return quote;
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
                    return header(number, SEPARATORS.charAt(i), line.contains(SEPARATORS.charAt(i) + " "), names);
                }
            }
        }
        throw problem(1, "expected a header with the columns time, port and value");
    }

    private Header header(int line, char separator, boolean spaced, List<String> names) {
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
                spaced,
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
