package org.espalier.interchange.ms4;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A type of the language, and the value that stands in where MS4 Me has none. */
record DataType(String name, String zero) {
    static final DataType INT = new DataType("int", "0");
    static final DataType REAL = new DataType("real", "0");
    static final DataType BOOL = new DataType("bool", "false");
    static final DataType TEXT = new DataType("text", "\"\"");

    private static final int LONGEST = 200;
    private static final Pattern GENERIC = Pattern.compile("(\\w+)<(.+)>");
    private static final Pattern WHOLE = Pattern.compile("(-?(?:0|[1-9]\\d{0,17}))[lL]?");
    private static final Pattern DECIMAL =
            Pattern.compile("-?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][-+]?\\d{1,2})?[dDfF]?");
    private static final Pattern STRING = Pattern.compile("\"[^\"\\\\]*\"");

    /** The counterpart of a Java type, if it has one. */
    static Optional<DataType> of(String java, Map<String, DataType> records) {
        if (java.length() > LONGEST) {
            return Optional.empty();
        }
        String type = java.replaceAll("[\\s\"]|java\\.(lang|util)\\.", "");
        if (type.endsWith("[]")) {
            return of("List<" + type.substring(0, type.length() - 2) + ">", records);
        }
        Matcher generic = GENERIC.matcher(type);
        if (generic.matches()) {
            return collection(generic.group(1), generic.group(2), records);
        }
        return Optional.ofNullable(records.get(type))
                .or(() -> Optional.ofNullable(
                        switch (type.toLowerCase(Locale.ROOT)) {
                            case "int", "integer", "long", "short", "byte" -> INT;
                            case "double", "float" -> REAL;
                            case "boolean" -> BOOL;
                            case "string", "char", "character" -> TEXT;
                            default -> null;
                        }));
    }

    private static Optional<DataType> collection(String kind, String arguments, Map<String, DataType> records) {
        String[] pair = arguments.split(",", 2);
        return switch (kind) {
            case "List", "ArrayList", "LinkedList", "Queue", "Deque", "ArrayDeque", "Vector" ->
                of(arguments, records).map(element -> new DataType("List<" + element.name + ">", "[]"));
            case "Set", "HashSet", "LinkedHashSet" ->
                of(arguments, records).map(element -> new DataType("Set<" + element.name + ">", "{}"));
            case "Map", "HashMap", "LinkedHashMap" ->
                pair.length < 2
                        ? Optional.empty()
                        : of(pair[0], records)
                                .flatMap(key -> of(pair[1], records)
                                        .map(value -> new DataType("Map<" + key.name + ", " + value.name + ">", "{}")));
            default -> Optional.empty();
        };
    }

    /** What MS4 Me's quotation marks hold. */
    static String unquoted(String text) {
        return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
                ? text.substring(1, text.length() - 1).replace("\\\"", "\"").strip()
                : text;
    }

    boolean isRecord() {
        return zero.endsWith("()");
    }

    /** A Java expression as a value of this type, if it is a literal or makes something empty. */
    Optional<String> valueOf(String java) {
        if (equals(INT)) {
            return Optional.of(WHOLE.matcher(java)).filter(Matcher::matches).map(whole -> whole.group(1));
        }
        if (equals(REAL)) {
            if (java.matches("(?i)(Double\\.POSITIVE_)?infinity")) {
                return Optional.of("infinity");
            }
            return Optional.of(java).filter(DECIMAL.asMatchPredicate()).map(DataType::real);
        }
        if (equals(BOOL)) {
            return Optional.of(java).filter(List.of("true", "false")::contains);
        }
        if (equals(TEXT)) {
            return java.isEmpty() ? Optional.of(zero) : Optional.of(java).filter(STRING.asMatchPredicate());
        }
        return java.matches("new [\\w.]+(<[\\w<>,. ]*>)? ?\\(\\)") ? Optional.of(zero) : Optional.empty();
    }

    private static String real(String java) {
        BigDecimal number = new BigDecimal(java.replaceFirst("[dDfF]$", "")).stripTrailingZeros();
        String plain = number.toPlainString();
        return WHOLE.matcher(plain).matches() || number.scale() > 0 ? plain : String.valueOf(number.doubleValue());
    }
}
