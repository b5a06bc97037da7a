package org.espalier.study.results;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.StandardDeviation;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The mean of a measure over a design's replications, with Student's t interval for it.
 *
 * @param runs those that gave a value
 * @param deviation of single runs; NaN for fewer than two, as is the half-width
 */
public record Estimate(int runs, double mean, double deviation, double halfWidth) {
    /** Inverting the distribution is a search, and a study asks for the same few values again and again. */
    private static final Map<Critical, Double> CRITICAL_VALUES = new ConcurrentHashMap<>();

    private record Critical(int freedom, double confidence) {
        double value() {
            return TDistribution.of(freedom).inverseSurvivalProbability((1 - confidence) / 2);
        }
    }

    /** Leaves out the values that are NaN. */
    public static Estimate of(DoubleStream measured, double confidence) {
        double[] values = measured.filter(value -> !Double.isNaN(value)).toArray();
        double mean = Mean.of(values).getAsDouble();
        if (values.length < 2) {
            return new Estimate(values.length, mean, Double.NaN, Double.NaN);
        }
        double deviation = StandardDeviation.of(values).getAsDouble();
        double critical = CRITICAL_VALUES.computeIfAbsent(new Critical(values.length - 1, confidence), Critical::value);
        return new Estimate(values.length, mean, deviation, critical * deviation / Math.sqrt(values.length));
    }

    public double low() {
        return mean - halfWidth;
    }

    public double high() {
        return mean + halfWidth;
    }
}
