package org.espalier.study.results;

import java.io.Serializable;
import java.util.List;

/**
 * What one run gave. Runs count from 1, a design's replications one after another.
 *
 * @param end its last time, as an exact decimal
 * @param values one for each measure, and NaN for one without a value; none if the run failed
 * @param error empty unless the run failed
 */
public record RunRecord(int run, String end, List<Double> values, String error) implements Serializable {
    public static RunRecord failed(int run, String error) {
        return new RunRecord(run, "", List.of(), error);
    }

    public boolean hasFailed() {
        return !error.isEmpty();
    }

    public double value(int measure) {
        return hasFailed() ? Double.NaN : values.get(measure);
    }
}
