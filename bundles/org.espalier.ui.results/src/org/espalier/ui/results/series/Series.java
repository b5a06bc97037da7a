package org.espalier.ui.results.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.espalier.runtime.values.Printing;
import org.espalier.ui.results.plot.Scale;

/**
 * Values over time, each of which holds until the next. They are numbers, or else labels, which are numbered as they
 * first occur. NaN is a gap. One thread may add while others read.
 */
public final class Series {
    private static final int MOST_LABELS = 10_000;
    private static final String FURTHER_LABELS = "(other)";

    private final String name;
    private final Doubles times = new Doubles();
    private final Extremes values = new Extremes();
    private final List<String> labels = new ArrayList<>();
    private final Map<String, Integer> labelNumbers = new HashMap<>();
    private boolean whole = true;

    public Series(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    /** Times must not decrease. */
    public synchronized void add(double time, double value) {
        times.add(time);
        values.add(value);
        whole &= value == Math.rint(value) || Double.isNaN(value);
    }

    synchronized int numberOf(String label) {
        String kept = labels.size() < MOST_LABELS || labelNumbers.containsKey(label) ? label : FURTHER_LABELS;
        return labelNumbers.computeIfAbsent(kept, added -> {
            labels.add(added);
            return labels.size() - 1;
        });
    }

    public synchronized int size() {
        return times.size();
    }

    public synchronized int labelCount() {
        return labels.size();
    }

    public synchronized boolean hasOnlyWholeValues() {
        return whole;
    }

    public synchronized double time(int index) {
        return times.get(index);
    }

    public synchronized double value(int index) {
        return values.get(index);
    }

    /** The value that holds at the end of an instant. */
    public synchronized double valueAt(double time) {
        int count = times.countUpTo(time);
        return count == 0 ? Double.NaN : values.get(count - 1);
    }

    /** A value as a user reads it. */
    public synchronized String describe(double value) {
        if (Double.isNaN(value)) {
            return "none";
        }
        return labels.isEmpty() ? Printing.text(value) : labels.get((int) value);
    }

    /** Its cost depends on the width, and hardly on the number of points. */
    public synchronized Sketch sketch(Scale time) {
        int first = times.countUpTo(Math.nextDown(time.values().low()));
        int end = times.countUpTo(time.values().high());
        double halfPixel = time.values().length() / (time.end() - time.start()) / 2;
        List<Sketch.Column> columns = new ArrayList<>();
        for (int from = first; from < end; ) {
            int x = time.pixel(times.get(from));
            int to = Math.max(from + 1, Math.min(end, times.countUpTo(Math.nextDown(time.value(x) + halfPixel))));
            columns.add(new Sketch.Column(x, values.between(from, to), values.get(to - 1)));
            from = to;
        }
        return new Sketch(first == 0 ? Double.NaN : values.get(first - 1), columns);
    }
}
