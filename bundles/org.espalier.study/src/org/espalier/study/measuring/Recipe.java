package org.espalier.study.measuring;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.espalier.engine.Resolution;
import org.espalier.engine.SimulationOptions;
import org.espalier.synthesis.Candidate;
import org.espalier.synthesis.RunTerms;
import org.espalier.synthesis.values.Value;

/**
 * All that it takes to build and run one design, as plain data.
 *
 * @param settings its choices and the values of its variables, as text by path
 * @param overrides the values for parameters of the models inside it
 * @param until empty text if the run ends by itself
 * @param resolution the exponent of the clock's tick
 */
public record Recipe(
        Map<String, String> settings,
        Map<String, String> overrides,
        String until,
        double warmup,
        int resolution,
        boolean classic)
        implements Serializable {
    /** Stands for a design whose values could not be worked out. No run has a resolution this fine. */
    public static final Recipe NONE = new Recipe(Map.of(), Map.of(), "", 0, Integer.MIN_VALUE, false);

    public static Recipe of(Candidate candidate) {
        RunTerms terms = candidate.terms();
        long lastTick = terms.resolution().ticks(terms.until().orElse(Double.POSITIVE_INFINITY));
        return new Recipe(
                sources(candidate.settings()),
                sources(candidate.innerValues()),
                lastTick == Resolution.NEVER ? "" : terms.resolution().format(lastTick),
                terms.warmup(),
                terms.resolution().exponent(),
                terms.classic());
    }

    public SimulationOptions options(long seed) {
        return SimulationOptions.DEFAULT
                .withSeed(seed)
                .withResolution(new Resolution(resolution))
                .withClassic(classic);
    }

    long lastTick() {
        return until.isEmpty() ? Resolution.NEVER : new Resolution(resolution).ticks(new BigDecimal(until));
    }

    private static Map<String, String> sources(Map<String, Value> values) {
        Map<String, String> texts = new LinkedHashMap<>();
        values.forEach((path, value) -> texts.put(path, value.source()));
        return texts;
    }
}
