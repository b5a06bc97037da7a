package org.espalier.runtime.reading;

import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.espalier.engine.Context;
import org.espalier.runtime.values.Arithmetic;

/** A position in the text of a value, and the pieces that values are made of. */
public final class ValueScanner implements FieldSource {
    private static final int DEEPEST = 1000;
    private static final int LONGEST_EXCERPT = 24;
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d[\\d_]*+\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final Pattern NOT_FINITE = Pattern.compile("[+-]?infinity|NaN", Pattern.CASE_INSENSITIVE);
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+");
    private static final Pattern QUALIFIER = Pattern.compile("(?:" + NAME + "\\.)++");
    private static final Pattern FIELD_NAME = Pattern.compile(NAME + "(?=\\s*=)");
    private static final Pattern NONE = Pattern.compile("none(?![\\p{L}\\p{M}\\p{N}_])");
    private static final Pattern CODE_UNIT = Pattern.compile("u\\p{XDigit}{4}");

    private final String text;
    private final Context context;
    private int position;
    private int depth;

    ValueScanner(String text, Context context) {
        this.text = text;
        this.context = context;
    }

    @Override
    public Context context() {
        return context;
    }

    /** Reads the name of a record or a case, and gives its place among those expected. */
    public int readOneOf(String... names) {
        return readName(names, String::equals);
    }

    /** Reads fields in parentheses, by name or by position. Without parentheses there are none. */
    @Override
    public void fill(Field<?>... fields) {
        Iterator<Field<?>> positional = List.of(fields).iterator();
        if (isAt('(')) {
            readAll('(', ')', () -> {
                String name = accept(FIELD_NAME);
                if (name != null) {
                    expect('=');
                    Field.named(name, fields).read(this);
                } else if (positional.hasNext()) {
                    positional.next().read(this);
                } else {
                    throw unexpected("')'");
                }
            });
        }
    }

    int readOneOfIgnoringCase(String... names) {
        return readName(names, String::equalsIgnoreCase);
    }

    Long readInt() {
        int start = position;
        String number = accept(NUMBER);
        try {
            if (number != null) {
                return new BigDecimal(number.replace("_", "")).longValueExact();
            }
        } catch (ArithmeticException | NumberFormatException e) {
            position = start;
        }
        throw unexpected("a whole number of at most 64 bits");
    }

    Double readReal() {
        String number = accept(NUMBER);
        if (number != null) {
            return Arithmetic.box(Double.parseDouble(number.replace("_", "")));
        }
        String word = accept(NOT_FINITE);
        if (word == null) {
            throw unexpected("a number");
        }
        if (word.equalsIgnoreCase("NaN")) {
            return Double.NaN;
        }
        return word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    /** Text is in quotes inside another value, and taken as it stands on its own. */
    String readText() {
        if (depth == 0) {
            skipRest();
            return text;
        }
        expect('"');
        StringBuilder value = new StringBuilder();
        while (position < text.length() && text.charAt(position) != '"') {
            char next = text.charAt(position++);
            value.append(next == '\\' ? readEscape() : next);
        }
        expect('"');
        return value.toString();
    }

    boolean acceptNone() {
        return depth > 0 ? accept(NONE) != null : text.strip().equals("none") && accept(NONE) != null;
    }

    void readAll(char open, char close, Runnable element) {
        expect(open);
        if (++depth > DEEPEST) {
            throw new BadValueException("a value may be nested at most " + DEEPEST + " levels deep");
        }
        while (!isAt(close)) {
            element.run();
            if (!isAt(close)) {
                if (!isAt(',')) {
                    throw unexpected("',' or '" + close + "'");
                }
                position++;
            }
        }
        position++;
        depth--;
    }

    void expect(char symbol) {
        if (!isAt(symbol)) {
            throw unexpected("'" + symbol + "'");
        }
        position++;
    }

    void expectEnd() {
        skipSpace();
        if (position < text.length()) {
            throw unexpected("the end of the value");
        }
    }

    void skipRest() {
        position = text.length();
    }

    private int readName(String[] names, BiPredicate<String, String> same) {
        int start = position;
        accept(QUALIFIER);
        String name = accept(NAME);
        for (int i = 0; i < names.length; i++) {
            if (same.test(names[i], name)) {
                return i;
            }
        }
        position = start;
        throw unexpected(String.join(" or ", names));
    }

    private char readEscape() {
        int simple = position < text.length() ? "\"\\nrt".indexOf(text.charAt(position)) : -1;
        if (simple >= 0) {
            position++;
            return "\"\\\n\r\t".charAt(simple);
        }
        String code = accept(CODE_UNIT);
        if (code == null) {
            throw unexpected("one of \" \\ n r t u after a backslash");
        }
        return (char) Integer.parseInt(code.substring(1), 16);
    }

    private boolean isAt(char symbol) {
        skipSpace();
        return position < text.length() && text.charAt(position) == symbol;
    }

    private String accept(Pattern pattern) {
        skipSpace();
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        position = matcher.end();
        return matcher.group();
    }

    private void skipSpace() {
        while (position < text.length()
                && (Character.isWhitespace(text.charAt(position)) || Character.isSpaceChar(text.charAt(position)))) {
            position++;
        }
    }

    private BadValueException unexpected(String wanted) {
        skipSpace();
        int end = Math.min(text.length(), position + LONGEST_EXCERPT);
        String found = position == end
                ? "nothing"
                : "'" + text.substring(position, end) + (end < text.length() ? "...'" : "'");
        return new BadValueException("expected " + wanted + ", but found " + found);
    }
}
