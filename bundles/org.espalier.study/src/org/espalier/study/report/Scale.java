package org.espalier.study.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.espalier.study.results.Estimate;

/** An axis of a plot, from its lowest to its highest value, with labels at some of them. A logarithmic one has exponents for its ends. */
record Scale(String title, double low, double high, boolean logarithmic, Map<Double, String> ticks) {
    private static final int TICKS_WANTED = 5;
    private static final int MOST_CATEGORY_LABELS = 8;
    private static final int LABEL_CHARACTERS = 48;
    private static final int LONGEST_PLAIN = 8;
    private static final double MARGIN = 0.06;
    private static final double WIDE_RANGE = 30;
    private static final double SKEW = 8;

    /** Takes in the finite values, with ticks at multiples of 1, 2 or 5 times a power of ten. */
    static Scale numeric(String title, DoubleStream values) {
        double[] finite = values.filter(Double::isFinite).sorted().toArray();
        double least = finite.length == 0 ? 0 : finite[0];
        double most = finite.length == 0 ? 1 : finite[finite.length - 1];
        double size = Math.max(Math.abs(least), Math.abs(most));
        double margin = most - least > size * 1e-9 ? MARGIN * most - MARGIN * least : size == 0 ? 1 : size / 2;
        double low = Math.max(least - margin, -Double.MAX_VALUE);
        double high = Math.min(most + margin, Double.MAX_VALUE);
        double rough = Math.max(high / TICKS_WANTED - low / TICKS_WANTED, Double.MIN_NORMAL);
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(rough)));
        double factor = rough / power.doubleValue();
        BigDecimal step = power.multiply(BigDecimal.valueOf(factor < 1.5 ? 1 : factor < 3.2 ? 2 : factor < 7 ? 5 : 10));
        if (most > least && Arrays.stream(finite).allMatch(value -> value == Math.rint(value))) {
            step = step.max(BigDecimal.ONE);
        }
        Map<Double, String> ticks = new LinkedHashMap<>();
        for (BigDecimal tick = BigDecimal.valueOf(low)
                        .divide(step, 0, RoundingMode.CEILING)
                        .multiply(step);
                tick.doubleValue() <= high;
                tick = tick.add(step)) {
            ticks.put(tick.doubleValue(), label(tick));
        }
        return new Scale(title, low, high, false, ticks);
    }

    /** For a measure. It is logarithmic if a few large means would press all others against the axis. */
    static Scale ofEstimates(String title, List<Estimate> estimates) {
        double[] means = estimates.stream()
                .mapToDouble(Estimate::mean)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        int last = means.length - 1;
        if (last < 0 || means[0] <= 0 || means[last] < WIDE_RANGE * means[0] || means[last] < SKEW * means[last / 2]) {
            return numeric(
                    title,
                    estimates.stream().flatMapToDouble(each -> DoubleStream.of(each.mean(), each.low(), each.high())));
        }
        double margin = MARGIN * (Math.log10(means[last]) - Math.log10(means[0]));
        double low = Math.log10(means[0]) - margin;
        double high = Math.log10(means[last]) + margin;
        int stride = (int) Math.ceil((high - low) / TICKS_WANTED);
        Map<Double, String> ticks = new LinkedHashMap<>();
        for (int exponent = (int) Math.floor(low); exponent <= high; exponent += stride) {
            for (int digit : high - low < 3 ? new int[] {1, 3} : new int[] {1}) {
                double tick = Double.parseDouble(digit + "e" + exponent);
                if (Math.log10(tick) >= low && Math.log10(tick) <= high) {
                    ticks.put(tick, label(BigDecimal.valueOf(digit, -exponent)));
                }
            }
        }
        return new Scale(title + " (log scale)", low, high, true, ticks);
    }

    private static String label(BigDecimal tick) {
        String plain = tick.stripTrailingZeros().toPlainString();
        return plain.length() <= LONGEST_PLAIN ? plain : Figures.scientific(tick);
    }

    /** Puts the categories at 0, 1, 2 and so on. */
    static Scale categories(String title, List<String> names) {
        Map<Double, String> ticks = new LinkedHashMap<>();
        int stride = (names.size() + MOST_CATEGORY_LABELS - 1) / MOST_CATEGORY_LABELS;
        int room = LABEL_CHARACTERS / Math.max(1, Math.min(names.size(), MOST_CATEGORY_LABELS));
        for (int i = 0; i < names.size(); i += stride) {
            ticks.put((double) i, shortened(names.get(i), room));
        }
        return new Scale(title, -0.5, names.size() - 0.5, false, ticks);
    }

    static String shortened(String text, int room) {
        return text.codePointCount(0, text.length()) <= room
                ? text
                : text.substring(0, text.offsetByCodePoints(0, room - 1)) + "…";
    }

    /** Where a value lies, from 0 to 1. One beyond an end is put there. */
    double share(double value) {
        double place = logarithmic ? Math.log10(Math.max(0, value)) : value;
        return Math.max(0, Math.min(1, (place / 2 - low / 2) / (high / 2 - low / 2)));
    }
}
