package org.espalier.ui.results.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Maps values to pixels: the low end to {@code start}, and the high end to {@code end}, which may be less. */
public record Scale(Interval values, int start, int end) {
    /** A round value, and how it is written. */
    public record Tick(double value, String label) {}

    private static final int[] ROUND_STEPS = {1, 2, 5, 10};
    private static final int PLAIN_DIGITS = 9;

    public int pixel(double value) {
        return start + (int) Math.round((value - values.low()) / values.length() * (end - start));
    }

    public double value(int pixel) {
        return values.low() + values.length() * (pixel - start) / (end - start);
    }

    /** The multiples of 1, 2 or 5 times a power of ten that lie at least {@code spacing} pixels apart. */
    public List<Tick> ticks(int spacing) {
        return ticks(spacing, 0);
    }

    /** The same, but whole numbers only. */
    public List<Tick> wholeTicks(int spacing) {
        return ticks(spacing, 1);
    }

    private List<Tick> ticks(int spacing, double leastStep) {
        double least = Math.max(leastStep, values.length() * spacing / Math.abs(end - start));
        if (!(least > 0 && Double.isFinite(least))) {
            return List.of();
        }
        int exponent = (int) Math.floor(Math.log10(least));
        BigDecimal step = IntStream.of(ROUND_STEPS)
                .mapToObj(digit -> BigDecimal.valueOf(digit, -exponent))
                .filter(round -> round.doubleValue() >= least)
                .findFirst()
                .orElse(BigDecimal.valueOf(least));
        BigDecimal first = BigDecimal.valueOf(values.low())
                .divide(step, 0, RoundingMode.CEILING)
                .multiply(step);
        BigDecimal last = BigDecimal.valueOf(values.high());
        return Stream.iterate(first, tick -> tick.compareTo(last) <= 0, step::add)
                .map(tick -> new Tick(tick.doubleValue(), label(tick.stripTrailingZeros())))
                .toList();
    }

    private static String label(BigDecimal value) {
        return Math.abs(value.precision() - value.scale()) <= PLAIN_DIGITS
                ? value.toPlainString()
                : value.toString().replace("E+", "e").replace('E', 'e');
    }
}
