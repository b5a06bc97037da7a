package org.espalier.study.measuring;

import java.util.Locale;
import org.espalier.model.experiments.Observation;

/** The cases of the language's {@code Statistic}. */
public enum Statistic {
    COUNT,
    RATE,
    SUM,
    MEAN,
    DEVIATION,
    MIN,
    MAX,
    LAST,
    QUANTILE;

    static Statistic of(Observation observation) {
        return valueOf(observation.getStatistic().getTarget().getName().toUpperCase(Locale.ROOT));
    }
}
