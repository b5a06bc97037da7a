package org.espalier.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverterWithValueException;
import org.eclipse.xtext.nodemodel.INode;

/** Converts between a text literal, with its quotes and escapes, and its value. */
final class TextConverter implements IValueConverter<String> {

    private static final String ESCAPE_LETTERS = "ntr\"\\";
    private static final String ESCAPED = "\n\t\r\"\\";
    private static final int HEXADECIMAL = 16;
    private static final int UNICODE_ESCAPE_LENGTH = 6;
    private static final Pattern ESCAPE = Pattern.compile("\\\\(u\\p{XDigit}{0,4}|.)", Pattern.DOTALL);

    /** The value of a closed literal. A bad escape stays as written, and is reported relative to the literal. */
    static String decode(String literal, Consumer<SyntaxError> errors) {
        StringBuilder value = new StringBuilder();
        int end = literal.length() - 1;
        int copied = 1;
        Matcher escape = ESCAPE.matcher(literal).region(copied, end);
        while (escape.find()) {
            value.append(literal, copied, escape.start()).append(unescape(escape.group(), escape.start(), errors));
            copied = escape.end();
        }
        return value.append(literal, copied, end).toString();
    }

    private static String unescape(String escape, int offset, Consumer<SyntaxError> errors) {
        int known = ESCAPE_LETTERS.indexOf(escape.charAt(1));
        if (known >= 0) {
            return ESCAPED.substring(known, known + 1);
        }
        if (escape.length() == UNICODE_ESCAPE_LENGTH) {
            return Character.toString(Integer.parseInt(escape.substring(2), HEXADECIMAL));
        }
        String message = escape.charAt(1) == 'u'
                ? "expected four hexadecimal digits after '\\u', as in '\\u00e9'"
                : "unknown escape '" + escape
                        + "'; a text may use \\n, \\t, \\r, \\\", \\uXXXX, and \\\\ for a backslash";
        errors.accept(new SyntaxError(offset, escape.length(), message));
        return escape;
    }

    @Override
    public String toValue(String literal, INode node) {
        List<SyntaxError> errors = new ArrayList<>();
        String value = decode(literal, errors::add);
        if (errors.isEmpty()) {
            return value;
        }
        SyntaxError first = errors.get(0);
        throw new ValueConverterWithValueException(first.message(), node, value, first.offset(), first.length(), null);
    }

    @Override
    public String toString(String value) {
        StringBuilder literal = new StringBuilder("\"");
        for (char character : value.toCharArray()) {
            int known = ESCAPED.indexOf(character);
            if (known >= 0) {
                literal.append('\\').append(ESCAPE_LETTERS.charAt(known));
            } else if (Character.isISOControl(character)) {
                literal.append(String.format("\\u%04x", (int) character));
            } else {
                literal.append(character);
            }
        }
        return literal.append('"').toString();
    }
}
