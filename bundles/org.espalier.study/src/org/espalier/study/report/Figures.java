package org.espalier.study.report;

import java.math.BigDecimal;
import java.math.MathContext;
import org.espalier.runtime.values.Printing;
import org.espalier.study.results.Estimate;

/** Numbers as a reader wants them. The tables keep every digit. */
public final class Figures {
    private static final MathContext SHOWN = new MathContext(4);
    private static final MathContext MARGIN = new MathContext(2);
    private static final double WHOLE_FROM = 1000;

    private Figures() {}

    public static String of(double value) {
        return rounded(value, SHOWN);
    }

    /** Such as "4.012 ± 0.13". A mean that does not vary stands alone. */
    public static String of(Estimate estimate) {
        return of(estimate.mean()) + margin(estimate);
    }

    static String margin(Estimate estimate) {
        return estimate.halfWidth() > 0 ? " ± " + rounded(estimate.halfWidth(), MARGIN) : "";
    }

    /** Such as "1.5e20", as the language writes it. */
    static String scientific(BigDecimal number) {
        return number.stripTrailingZeros().toString().replace("E+", "e").replace('E', 'e');
    }

    private static String rounded(double value, MathContext digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "–" : Printing.text(value);
        }
        double size = Math.abs(value);
        if (size >= 1e15 || size > 0 && size < 1e-6) {
            return scientific(new BigDecimal(value).round(digits));
        }
        return Printing.text(
                size >= WHOLE_FROM && digits == SHOWN
                        ? Math.rint(value)
                        : new BigDecimal(value).round(digits).doubleValue());
    }
}
