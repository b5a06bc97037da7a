package org.espalier.study.measuring;

import java.util.Arrays;
import org.apache.commons.statistics.descriptive.DoubleStatistic;
import org.apache.commons.statistics.descriptive.Max;
import org.apache.commons.statistics.descriptive.Min;
import org.apache.commons.statistics.descriptive.Quantile;
import org.apache.commons.statistics.descriptive.StandardDeviation;
import org.apache.commons.statistics.descriptive.Sum;
import org.espalier.engine.Resolution;

/** A statistic of values that each count once. Only a quantile keeps them. */
final class EventTally implements Tally {
    private static final Quantile INTERPOLATED = Quantile.withDefaults().with(Quantile.EstimationMethod.HF7);

    private final Gauge gauge;
    private final long firstTick;
    private final Resolution resolution;
    private final DoubleStatistic running;
    private double[] kept = new double[0];
    private long count;
    private double last = Double.NaN;

    EventTally(Gauge gauge, long firstTick, Resolution resolution) {
        this.gauge = gauge;
        this.firstTick = firstTick;
        this.resolution = resolution;
        this.running = switch (gauge.statistic()) {
            case DEVIATION -> StandardDeviation.create();
            case MIN -> Min.create();
            case MAX -> Max.create();
            default -> Sum.create();
        };
    }

    @Override
    public void add(long tick, double value) {
        if (tick < firstTick) {
            return;
        }
        if (gauge.statistic() == Statistic.QUANTILE) {
            kept = count < kept.length ? kept : Arrays.copyOf(kept, Math.toIntExact(2 * count + 1));
            kept[(int) count] = value;
        }
        running.accept(value);
        last = value;
        count++;
    }

    @Override
    public double valueAt(long tick) {
        return switch (gauge.statistic()) {
            case COUNT -> count;
            case RATE -> tick > firstTick ? count / resolution.time(tick - firstTick) : Double.NaN;
            case SUM -> running.getAsDouble();
            case MEAN -> running.getAsDouble() / count;
            case DEVIATION -> count > 1 ? running.getAsDouble() : Double.NaN;
            case MIN, MAX -> count > 0 ? running.getAsDouble() : Double.NaN;
            case LAST -> last;
            case QUANTILE -> INTERPOLATED.evaluateRange(kept, 0, (int) count, gauge.share());
        };
    }
}
