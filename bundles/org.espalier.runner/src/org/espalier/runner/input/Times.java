package org.espalier.runner.input;

import java.math.BigDecimal;
import org.espalier.engine.Resolution;
import org.espalier.runtime.reading.BadValueException;

/** Times as users write them. */
public final class Times {
    private Times() {}

    /** The nearest tick; {@link Resolution#NEVER} for {@code infinity} and for times beyond the clock. */
    public static long ticks(String text, Resolution resolution) {
        if (text.strip().equals("infinity")) {
            return Resolution.NEVER;
        }
        try {
            BigDecimal time = new BigDecimal(text.strip().replace("_", ""));
            if (time.signum() < 0) {
                throw new BadValueException("a time cannot be negative, as '" + text + "' is");
            }
            return resolution.ticks(time);
        } catch (NumberFormatException | ArithmeticException e) {
            throw new BadValueException("expected a time such as 12 or 0.5, but found '" + text + "'");
        }
    }
}
