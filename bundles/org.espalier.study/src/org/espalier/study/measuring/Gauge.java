package org.espalier.study.measuring;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.espalier.engine.Resolution;
import org.espalier.lang.structure.Studies;
import org.espalier.model.experiments.Measure;
import org.espalier.synthesis.Plan;

/**
 * How one measure is taken.
 *
 * @param share what a quantile asks for
 * @param overTime whether a value counts for as long as it lasts, rather than once
 */
public record Gauge(Statistic statistic, double share, boolean overTime) implements Serializable {
    /** One for each measure; none for a formula. */
    static List<Optional<Gauge>> allOf(Plan plan) {
        return Studies.clauses(plan.experiment(), Measure.class).stream()
                .map(measure -> Optional.ofNullable(measure.getObservation())
                        .map(observation -> new Gauge(
                                Statistic.of(observation),
                                plan.shareOf(observation),
                                observation.isOverTime() || observation.getPort() == null)))
                .toList();
    }

    /** A fresh tally, which ignores all before the end of the warm-up. */
    public Tally tally(long firstTick, Resolution resolution) {
        return overTime ? new TimeTally(this, firstTick, resolution) : new EventTally(this, firstTick, resolution);
    }
}
