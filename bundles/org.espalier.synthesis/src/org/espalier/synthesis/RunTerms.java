package org.espalier.synthesis;

import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.espalier.engine.Resolution;
import org.espalier.engine.SimulationOptions;
import org.espalier.lang.structure.Studies;
import org.espalier.model.experiments.ClassicClause;
import org.espalier.model.experiments.Quantity;
import org.espalier.model.experiments.Study;
import org.espalier.synthesis.evaluation.Environment;
import org.espalier.synthesis.evaluation.Evaluator;

/**
 * What the clauses of an experiment or a test say about each run.
 *
 * @param until empty if the run ends by itself
 * @param tolerance by which numbers and times in a test may differ
 */
public record RunTerms(
        OptionalDouble until, double warmup, Resolution resolution, boolean classic, long seed, double tolerance) {
    public static RunTerms of(Study study, Evaluator evaluator, Environment at) {
        Quantities given = new Quantities(study, evaluator, at);
        OptionalDouble until = given.real(Quantity.UNTIL, value -> value >= 0, "a time that is not negative");
        double warmup = given.real(
                        Quantity.WARMUP,
                        value -> value >= 0 && value < until.orElse(Double.POSITIVE_INFINITY),
                        "a time from 0 to before 'until'")
                .orElse(0);
        OptionalDouble tick = given.real(Quantity.RESOLUTION, RunTerms::isTick, "a power of ten from 1e-18 to 1e18");
        Resolution resolution = tick.isPresent()
                ? new Resolution((int) Math.round(Math.log10(tick.getAsDouble())))
                : Resolution.DEFAULT;
        DoublePredicate onClock = time -> Double.isInfinite(time) || resolution.ticks(time) != Resolution.NEVER;
        given.real(Quantity.UNTIL, onClock, "a time before the clock's end; use a coarser 'resolution'");
        return new RunTerms(
                until,
                warmup,
                resolution,
                Studies.clause(study, ClassicClause.class).isPresent(),
                given.whole(Quantity.SEED, value -> true, "").orElse(0),
                given.real(Quantity.TOLERANCE, value -> value >= 0, "a number that is not negative")
                        .orElse(0));
    }

    public SimulationOptions options() {
        return SimulationOptions.DEFAULT
                .withSeed(seed)
                .withResolution(resolution)
                .withClassic(classic);
    }

    private static boolean isTick(double value) {
        long exponent = Math.round(Math.log10(value));
        return value > 0 && Math.abs(exponent) <= 18 && Double.parseDouble("1e" + exponent) == value;
    }
}
