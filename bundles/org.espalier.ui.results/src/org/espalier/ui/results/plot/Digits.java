package org.espalier.ui.results.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.espalier.runtime.values.Printing;

/** Writes numbers for the eye. */
public final class Digits {
    private static final int SIGNIFICANT = 4;

    private Digits() {}

    /** With no more decimals than it takes to tell values that lie {@code step} apart. */
    public static String toStep(double value, double step) {
        int decimals = (int) Math.ceil(-Math.log10(step));
        return Printing.text(BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .doubleValue());
    }

    /** Rounded to four significant digits, but never before the decimal point. */
    public static String few(double value) {
        if (!Double.isFinite(value)) {
            return Printing.text(value);
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        int digits = Math.max(SIGNIFICANT, exact.precision() - exact.scale());
        return Printing.text(exact.round(new MathContext(digits)).doubleValue());
    }
}
