package org.espalier.ui.results.plot;

/** The numbers from {@code low} to {@code high}, both included. */
public record Interval(double low, double high) {
    public static final Interval EMPTY = new Interval(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    public boolean isEmpty() {
        return low > high;
    }

    public double length() {
        return high - low;
    }

    public boolean contains(double value) {
        return value >= low && value <= high;
    }

    /** Passes over a value that cannot be drawn. */
    public Interval including(double value) {
        return Double.isFinite(value) ? new Interval(Math.min(low, value), Math.max(high, value)) : this;
    }

    public Interval including(Interval other) {
        return including(other.low).including(other.high);
    }

    /** With a margin of a share of its length at each end, and with some length whatever it had. */
    public Interval padded(double share) {
        if (isEmpty()) {
            return new Interval(0, 1);
        }
        double margin = length() > 0 ? share * length() : Math.max(1, Math.abs(low) / 10);
        return new Interval(low - margin, high + margin);
    }
}
