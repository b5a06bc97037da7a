package org.espalier.ui.results.chart;

import java.util.Optional;
import org.espalier.ui.results.plot.Interval;

/** The span of time that a chart shows. Until it is narrowed, that is all there is, however this grows. */
public final class Zoom {
    /** A span must stay wide enough for its pixels to be different reals. */
    private static final double NARROWEST_SHARE = 1e-12;

    private Interval whole = new Interval(0, 1);
    private Optional<Interval> narrowed = Optional.empty();

    public Interval span() {
        return narrowed.orElse(whole);
    }

    void setEnd(double end) {
        whole = new Interval(0, end > 0 ? end : 1);
    }

    void showAll() {
        narrowed = Optional.empty();
    }

    /** Shows as nearly this span as lies within the whole. */
    void show(Interval wanted) {
        double length = Math.max(wanted.length(), NARROWEST_SHARE * whole.length());
        double low = Math.max(whole.low(), Math.min(wanted.low(), whole.high() - length));
        narrowed = length < whole.length() ? Optional.of(new Interval(low, low + length)) : Optional.empty();
    }

    /** Multiplies the span's length, and keeps {@code pivot} where it is on the screen. */
    void scale(double factor, double pivot) {
        show(new Interval(pivot - (pivot - span().low()) * factor, pivot + (span().high() - pivot) * factor));
    }

    void scale(double factor) {
        scale(factor, span().low() + span().length() / 2);
    }

    /** Moves by a share of the span's length. */
    void move(double share) {
        double distance = share * span().length();
        narrowed.ifPresent(span -> show(new Interval(span.low() + distance, span.high() + distance)));
    }
}
