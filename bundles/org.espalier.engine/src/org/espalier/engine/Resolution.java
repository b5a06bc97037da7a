package org.espalier.engine;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.LongStream;

/**
 * The length of a clock tick, ten to the power of {@code exponent}. Simulated time is a whole number of ticks, so
 * events that should coincide do.
 */
public record Resolution(int exponent) {
    /** Ticks of 1e-9. */
    public static final Resolution DEFAULT = new Resolution(-9);

    /** The tick count that stands for a time that never comes. */
    public static final long NEVER = Long.MAX_VALUE;

    private static final int LARGEST_EXPONENT = 18;
    private static final long[] POWERS = LongStream.iterate(1, power -> power * 10)
            .limit(LARGEST_EXPONENT + 1)
            .toArray();

    /** Below this many ticks, the error of a floating-point product is far less than half a tick. */
    static final double EXACT_PRODUCT = 0x1p48;

    /** Takes an exponent from -18 to 18. */
    public Resolution {
        if (exponent < -LARGEST_EXPONENT || exponent > LARGEST_EXPONENT) {
            throw new IllegalArgumentException("a resolution is a power of ten from 1e-18 to 1e18");
        }
    }

    /** The nearest tick to a time that is not negative; {@link #NEVER} if it is beyond the clock. */
    public long ticks(double time) {
        double ticks = exponent <= 0 ? time * POWERS[-exponent] : time / POWERS[exponent];
        if (ticks < EXACT_PRODUCT) {
            return (long) (ticks + 0.5);
        }
        if (ticks >= 0x1p63) {
            return NEVER;
        }
        long whole = (long) time;
        if (whole == time && exponent <= 0) {
            return whole > NEVER / POWERS[-exponent] ? NEVER : whole * POWERS[-exponent];
        }
        return longTime(time, whole, ticks);
    }

    /** The nearest tick to a time that is not negative; {@link #NEVER} if it is beyond the clock. */
    public long ticks(BigDecimal time) {
        BigDecimal ticks = time.scaleByPowerOfTen(-exponent);
        if (ticks.compareTo(BigDecimal.valueOf(NEVER)) >= 0) {
            return NEVER;
        }
        // Rounding 1e-999999999 would take a power of ten of that size.
        return ticks.compareTo(new BigDecimal("0.5")) < 0
                ? 0
                : ticks.setScale(0, RoundingMode.HALF_UP).longValueExact();
    }

    /** A number of ticks as a time; infinity for {@link #NEVER}. */
    public double time(long ticks) {
        if (ticks == NEVER) {
            return Double.POSITIVE_INFINITY;
        }
        if (exponent > 0) {
            return (double) ticks * POWERS[exponent];
        }
        long perUnit = POWERS[-exponent];
        // A count above 2^53 would be rounded before the division, and a whole time could come out uneven.
        return ticks <= 1L << 53 ? (double) ticks / perUnit : ticks / perUnit + (double) (ticks % perUnit) / perUnit;
    }

    /** A number of ticks as an exact decimal, such as {@code 0.3} or {@code 8}. */
    public String format(long ticks) {
        return BigDecimal.valueOf(ticks, -exponent).stripTrailingZeros().toPlainString();
    }

    /**
     * Where doubles lie about a tick apart or more, 50000000.3 is not the double that stands for it. Takes the
     * roundest count of ticks that gives the same double.
     */
    private long longTime(double time, long whole, double approximateTicks) {
        if (exponent > 0) {
            return (long) Math.rint(approximateTicks);
        }
        long perUnit = POWERS[-exponent];
        double fraction = time - whole;
        int digits = 1;
        while (digits < -exponent && whole + Math.rint(fraction * POWERS[digits]) / POWERS[digits] != time) {
            digits++;
        }
        digits = Math.min(digits, -exponent);
        long ticks = whole * perUnit + Math.round(fraction * POWERS[digits]) * POWERS[-exponent - digits];
        return ticks < 0 ? NEVER : ticks;
    }
}
