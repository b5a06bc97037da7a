package org.espalier.study.measuring;

import java.util.Map;
import java.util.TreeMap;
import org.espalier.engine.Resolution;

/** A statistic of a level, each of whose values counts for as long as it lasts. A value that lasts no time does not. */
final class TimeTally implements Tally {
    private final Gauge gauge;
    private final long firstTick;
    private final Resolution resolution;
    private final TreeMap<Double, Long> ticksByLevel = new TreeMap<>();
    private boolean begun;
    private double level = Double.NaN;
    private long since;
    private long ticks;
    private double area;
    private double squares;
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;

    TimeTally(Gauge gauge, long firstTick, Resolution resolution) {
        this.gauge = gauge;
        this.firstTick = firstTick;
        this.resolution = resolution;
        this.since = firstTick;
    }

    @Override
    public void add(long tick, double value) {
        if (value != level) {
            advance(tick);
            level = value;
            begun = true;
        }
    }

    @Override
    public double valueAt(long tick) {
        advance(tick);
        if (!begun || tick < firstTick) {
            return Double.NaN;
        }
        return switch (gauge.statistic()) {
            case SUM -> area;
            case MEAN -> ticks == 0 ? level : area / resolution.time(ticks);
            case DEVIATION -> ticks == 0 ? 0 : Math.sqrt(Math.max(0, squares) / resolution.time(ticks));
            case MIN -> Math.min(least, level);
            case MAX -> Math.max(most, level);
            case QUANTILE -> quantile();
            case LAST, COUNT, RATE -> level;
        };
    }

    /** The squares are summed about the running mean (West, 1979), which loses no digits to a large mean. */
    private void advance(long tick) {
        long span = tick - since;
        since = Math.max(since, tick);
        if (span <= 0 || !begun) {
            return;
        }
        double meanBefore = ticks == 0 ? level : area / resolution.time(ticks);
        ticks += span;
        area += level * resolution.time(span);
        squares += resolution.time(span) * (level - meanBefore) * (level - area / resolution.time(ticks));
        least = Math.min(least, level);
        most = Math.max(most, level);
        if (gauge.statistic() == Statistic.QUANTILE) {
            ticksByLevel.merge(level, span, Long::sum);
        }
    }

    /** The least level at or below which the share of the time is spent. */
    private double quantile() {
        long below = 0;
        for (Map.Entry<Double, Long> each : ticksByLevel.entrySet()) {
            below += each.getValue();
            if ((double) below / ticks >= gauge.share()) {
                return each.getKey();
            }
        }
        return level;
    }
}
