package org.espalier.runtime.values;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Consumer;

/** Values as text. What is printed here can be read back by {@code ValueScanner}. */
public final class Printing {
    /** Any decimal of this many digits survives a trip through a double, so no shorter one gives the same double. */
    private static final int SAFE_DIGITS = 15;

    private static final double SMALLEST_PLAIN = 1e-18;
    private static final double LARGEST_PLAIN = 1e21;

    private Printing() {}

    public static String text(long value) {
        return Long.toString(value);
    }

    public static String text(boolean value) {
        return Boolean.toString(value);
    }

    /** The shortest decimal that reads back as the same real. {@link Double#toString} does not always give it. */
    public static String text(double value) {
        double size = Math.abs(value);
        if (size < 1e15 && value == (long) value) {
            return Long.toString((long) value);
        }
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : value > 0 ? "infinity" : "-infinity";
        }
        BigDecimal shortest = BigDecimal.valueOf(value).stripTrailingZeros();
        if (shortest.precision() > SAFE_DIGITS || size < Double.MIN_NORMAL) {
            BigDecimal exact = new BigDecimal(value);
            int digits = size < Double.MIN_NORMAL ? 1 : SAFE_DIGITS;
            do {
                shortest = exact.round(new MathContext(digits++, RoundingMode.HALF_EVEN))
                        .stripTrailingZeros();
            } while (Double.parseDouble(shortest.toString()) != value);
        }
        return size >= SMALLEST_PLAIN && size < LARGEST_PLAIN
                ? shortest.toPlainString()
                : shortest.toString().replace("E+", "e").replace('E', 'e');
    }

    /** A value on its own: text stays as it is. */
    public static <T> String text(T value) {
        if (value instanceof Optional<?> optional && optional.isPresent()) {
            return text(optional.get());
        }
        return value instanceof String text ? text : quoted(value);
    }

    /** A value as a part of another: text is in quotes. */
    public static <T> String quoted(T value) {
        StringBuilder out = new StringBuilder();
        append(value, out);
        return out.toString();
    }

    private static <T> void append(T value, StringBuilder out) {
        if (value instanceof Double real) {
            out.append(text(real.doubleValue()));
        } else if (value instanceof String text) {
            appendQuoted(text, out);
        } else if (value instanceof Composite composite) {
            appendComposite(composite, out);
        } else if (value instanceof Optional<?> optional) {
            optional.ifPresentOrElse(present -> append(present, out), () -> out.append("none"));
        } else if (value instanceof ValueList<?> list) {
            appendAll(list, "[", "]", out, element -> append(element, out));
        } else if (value instanceof ValueSet<?> set) {
            appendAll(set, "{", "}", out, element -> append(element, out));
        } else if (value instanceof ValueMap<?, ?> map) {
            appendMap(map, out);
        } else {
            out.append(value);
        }
    }

    private static <K, V> void appendMap(ValueMap<K, V> map, StringBuilder out) {
        appendAll(map, "{", "}", out, key -> {
            append(key, out);
            append(map.at(key), out.append(": "));
        });
    }

    private static void appendComposite(Composite composite, StringBuilder out) {
        out.append(composite.name());
        Iterator<?> values = composite.fieldValues().iterator();
        if (values.hasNext()) {
            appendAll(
                    composite.fieldNames(),
                    "(",
                    ")",
                    out,
                    name -> append(values.next(), out.append(name).append('=')));
        }
    }

    private static <T> void appendAll(
            Iterable<T> parts, String open, String close, StringBuilder out, Consumer<T> each) {
        out.append(open);
        String separator = "";
        for (T part : parts) {
            out.append(separator);
            each.accept(part);
            separator = ", ";
        }
        out.append(close);
    }

    private static void appendQuoted(String text, StringBuilder out) {
        out.append('"');
        for (char c : text.toCharArray()) {
            int escape = "\"\\\n\r\t".indexOf(c);
            if (escape >= 0) {
                out.append('\\').append("\"\\nrt".charAt(escape));
            } else {
                out.append(c);
            }
        }
        out.append('"');
    }
}
