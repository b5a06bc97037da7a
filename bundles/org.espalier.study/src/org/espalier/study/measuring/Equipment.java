package org.espalier.study.measuring;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.espalier.lang.structure.Reach;
import org.espalier.synthesis.Plan;

/**
 * What a {@link Laboratory} must know of an experiment besides its code, as plain data.
 *
 * @param gauges by the position of their measure; a formula has none
 */
public record Equipment(int measures, Map<Integer, Gauge> gauges, boolean structureChanges) implements Serializable {
    public static Equipment of(Plan plan) {
        List<Optional<Gauge>> all = Gauge.allOf(plan);
        Map<Integer, Gauge> gauges = new HashMap<>();
        IntStream.range(0, all.size())
                .forEach(measure -> all.get(measure).ifPresent(gauge -> gauges.put(measure, gauge)));
        return new Equipment(all.size(), gauges, Reach.changesStructure(plan.experiment()));
    }

    List<Optional<Gauge>> gaugeOfEach() {
        return IntStream.range(0, measures)
                .mapToObj(measure -> Optional.ofNullable(gauges.get(measure)))
                .toList();
    }
}
