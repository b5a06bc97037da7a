package org.espalier.ui.results.series;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a chart can tell about a value from the way that it is printed. */
sealed interface PrintedValue {
    Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(e-?\\d+)?");
    Pattern FIELDS = Pattern.compile("([\\p{L}_][\\p{L}\\p{N}_]*)\\((.+)\\)", Pattern.DOTALL);

    /** A message without a value. */
    record Signal() implements PrintedValue {}

    /** An optional value that is not there. */
    record None() implements PrintedValue {}

    record Numeric(double value) implements PrintedValue {}

    /** A list, a set or a map. */
    record Collection(int size) implements PrintedValue {}

    /** A record or a case of a union; without fields also a phase, a truth value or any text. */
    record Named(String name, Map<String, String> fields) implements PrintedValue {}

    static PrintedValue of(String text) {
        if (NUMBER.matcher(text).matches()) {
            return new Numeric(Double.parseDouble(text));
        }
        if (text.startsWith("[") && text.endsWith("]") || text.startsWith("{") && text.endsWith("}")) {
            return new Collection(parts(text.substring(1, text.length() - 1)).size());
        }
        return switch (text) {
            case "" -> new Signal();
            case "none", "NaN" -> new None();
            case "infinity" -> new Numeric(Double.POSITIVE_INFINITY);
            case "-infinity" -> new Numeric(Double.NEGATIVE_INFINITY);
            default -> named(text);
        };
    }

    private static Named named(String text) {
        Matcher composite = FIELDS.matcher(text);
        if (!composite.matches()) {
            return new Named(text, Map.of());
        }
        Map<String, String> fields = new LinkedHashMap<>();
        for (String field : parts(composite.group(2))) {
            int equals = field.indexOf('=');
            if (equals < 0) {
                return new Named(text, Map.of());
            }
            fields.put(field.substring(0, equals).strip(), field.substring(equals + 1));
        }
        return new Named(composite.group(1), fields);
    }

    /** Splits at the commas that are outside all brackets and quotes. */
    private static List<String> parts(String text) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        int depth = 0;
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next == '"') {
                quoted = !quoted;
            } else if (quoted) {
                i += next == '\\' ? 1 : 0;
            } else if (next == '(' || next == '[' || next == '{') {
                depth++;
            } else if (next == ')' || next == ']' || next == '}') {
                depth--;
            } else if (next == ',' && depth == 0) {
                parts.add(text.substring(start, i));
                start = i + 1;
            }
        }
        if (!text.isEmpty()) {
            parts.add(text.substring(start));
        }
        return parts;
    }
}
