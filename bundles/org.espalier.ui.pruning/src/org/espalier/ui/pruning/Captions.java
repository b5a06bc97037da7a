package org.espalier.ui.pruning;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import org.espalier.lang.ide.pruning.Sheet;
import org.espalier.lang.ide.pruning.Sheet.Row;

/** The words of the pruning editor. */
final class Captions {
    private static final int MOST_DIGITS = 12;

    private Captions() {}

    static String name(Row row) {
        return row instanceof Sheet.Component part ? part.label() + ": " + part.entity() : row.label();
    }

    static String designs(Row row) {
        return row instanceof Sheet.Option option && option.designs().signum() > 0 ? count(option.designs()) : "";
    }

    static String why(Row row) {
        if (!(row instanceof Sheet.Option option)) {
            return "";
        }
        return switch (option.state()) {
            case OPEN, CHOSEN -> "";
            case FORCED -> "the only one left";
            case FORBIDDEN -> option.reason().map(Sheet.Reason::brief).orElse("click to see why");
        };
    }

    static String designsLeft(Sheet sheet) {
        return count(sheet.designs()) + (sheet.designs().equals(BigInteger.ONE) ? " design" : " designs");
    }

    private static String count(BigInteger number) {
        return number.toString().length() <= MOST_DIGITS
                ? String.format(Locale.ROOT, "%,d", number)
                : String.format(Locale.ROOT, "%.2e", new BigDecimal(number)).replace("e+", "e");
    }
}
