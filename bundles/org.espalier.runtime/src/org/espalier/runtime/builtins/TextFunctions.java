package org.espalier.runtime.builtins;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.espalier.engine.ModelException;
import org.espalier.runtime.reading.BadValueException;
import org.espalier.runtime.reading.ValueReader;
import org.espalier.runtime.values.Printing;
import org.espalier.runtime.values.ValueList;

/** Implements {@code text.devs}. */
public final class TextFunctions {
    private static final int MOST_DECIMALS = 340;

    private TextFunctions() {}

    public static <T> String toText(T value) {
        return Printing.text(value);
    }

    public static String fixed(double value, long decimals) {
        Checks.require(decimals >= 0 && decimals <= MOST_DECIMALS, "fixed needs 0 to 340 decimals", decimals);
        String shortest = Printing.text(value);
        return Double.isFinite(value)
                ? new BigDecimal(shortest)
                        .setScale((int) decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : shortest;
    }

    public static long size(String self) {
        return self.codePointCount(0, self.length());
    }

    public static boolean isEmpty(String self) {
        return self.isEmpty();
    }

    public static boolean contains(String self, String part) {
        return self.contains(part);
    }

    public static boolean startsWith(String self, String part) {
        return self.startsWith(part);
    }

    public static boolean endsWith(String self, String part) {
        return self.endsWith(part);
    }

    public static long indexOf(String self, String part) {
        int index = self.indexOf(part);
        return index < 0 ? -1 : self.codePointCount(0, index);
    }

    public static String slice(String self, long from, long to) {
        if (from < 0 || to < from || to > size(self)) {
            throw new ModelException("cannot slice from " + from + " to " + to + " in a text of size " + size(self));
        }
        return self.substring(self.offsetByCodePoints(0, (int) from), self.offsetByCodePoints(0, (int) to));
    }

    public static ValueList<String> split(String self, String separator) {
        return ValueList.copyOf(
                separator.isEmpty()
                        ? self.codePoints().mapToObj(Character::toString).toList()
                        : List.of(self.split(Pattern.quote(separator), -1)));
    }

    public static String replace(String self, String part, String replacement) {
        return self.replace(part, replacement);
    }

    public static String trim(String self) {
        return self.strip();
    }

    public static String upper(String self) {
        return self.toUpperCase(Locale.ROOT);
    }

    public static String lower(String self) {
        return self.toLowerCase(Locale.ROOT);
    }

    public static Optional<Long> toInt(String self) {
        return parsed(ValueReader.INT, self);
    }

    public static Optional<Double> toReal(String self) {
        return parsed(ValueReader.REAL, self);
    }

    private static <T> Optional<T> parsed(ValueReader<T> reader, String text) {
        try {
            return Optional.of(reader.parse(text, null));
        } catch (BadValueException e) {
            return Optional.empty();
        }
    }
}
