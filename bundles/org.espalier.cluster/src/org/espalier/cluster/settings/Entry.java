package org.espalier.cluster.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.runner.input.TextFiles;

/** A {@code name = value} line of a cluster file or a placement. */
public record Entry(Path file, int line, String name, String value) {
    private static final Pattern COMMENT = Pattern.compile("(^|\\h)#.*");
    private static final Pattern MARGINS = Pattern.compile("^\\h+|\\h+$");
    private static final Pattern COMMA_OUTSIDE_BRACKETS = Pattern.compile(",(?![^\\[]*])");

    /** The lines of a file, without comments and empty ones. */
    public static List<Entry> allIn(Path file) {
        List<String> lines =
                TextFiles.read(file, ExitStatus.WRONG_USAGE).text().lines().toList();
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String text = trimmed(COMMENT.matcher(lines.get(i)).replaceFirst(""));
            if (!text.isEmpty()) {
                entries.add(parse(file, i + 1, text));
            }
        }
        return entries;
    }

    /** The parts of a value that is a list. A comma within brackets belongs to an index, as in {@code cell[1, 2]}. */
    public List<String> items() {
        return COMMA_OUTSIDE_BRACKETS
                .splitAsStream(value)
                .map(item -> trimmed(item).replaceAll("\\h", " "))
                .filter(item -> !item.isEmpty())
                .toList();
    }

    public String place() {
        return file + ":" + line;
    }

    public Failure mistake(String reason) {
        return new Failure(ExitStatus.WRONG_USAGE, place() + ": error: " + reason, null);
    }

    private static Entry parse(Path file, int line, String text) {
        String[] sides = text.split("=", 2);
        Entry entry = new Entry(file, line, trimmed(sides[0]), sides.length < 2 ? "" : trimmed(sides[1]));
        if (sides.length < 2 || entry.name().isEmpty()) {
            // The line is not shown, since the file may be a key that was named by mistake.
            throw entry.mistake("expected NAME = VALUE");
        }
        if (entry.items().isEmpty()) {
            throw entry.mistake("there is no value after '='");
        }
        return entry;
    }

    private static String trimmed(String text) {
        return MARGINS.matcher(text).replaceAll("");
    }
}
