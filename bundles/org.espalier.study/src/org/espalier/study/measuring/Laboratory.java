package org.espalier.study.measuring;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.espalier.engine.Context;
import org.espalier.engine.Model;
import org.espalier.engine.Simulation;
import org.espalier.engine.SimulationException;
import org.espalier.runner.RunFailures;
import org.espalier.runtime.ArgumentContext;
import org.espalier.runtime.designs.Choices;
import org.espalier.runtime.designs.Overrides;
import org.espalier.runtime.probes.ExperimentFrame;
import org.espalier.study.results.RunRecord;

/** Makes single runs of a compiled experiment. It needs no model text, and any number of threads may use it. */
public record Laboratory(
        ExperimentFrame frame, RunFailures failures, List<Optional<Gauge>> gauges, boolean structureChanges) {
    /** The observed measures of a run, or why it failed. What the model logs is dropped; a replay shows it. */
    public RunRecord run(int number, Recipe recipe, long seed) {
        return Overrides.during(recipe.overrides(), () -> {
            try {
                return measure(number, recipe, seed);
            } catch (SimulationException e) {
                return RunRecord.failed(number, failures.of(e).getMessage());
            } catch (RuntimeException | LinkageError | VirtualMachineError e) {
                return RunRecord.failed(
                        number,
                        failures.outsideModel(e, "the experiment's code").getMessage());
            }
        });
    }

    private RunRecord measure(int number, Recipe recipe, long seed) {
        Choices choices = Choices.ofSubject(recipe.settings());
        Context context = ArgumentContext.ofRoot(seed, text -> {});
        Model root = frame.createSubject(choices, context);
        try (Simulation simulation =
                new Simulation(root, recipe.options(seed).withLog((time, component, text) -> {}))) {
            Bench bench = new Bench(simulation, new Taps(simulation, structureChanges), gauges, recipe.warmup());
            frame.attach(root, choices, context, bench);
            long end = bench.run(recipe.lastTick());
            return new RunRecord(
                    number,
                    simulation.resolution().format(end),
                    Arrays.stream(bench.values()).boxed().toList(),
                    "");
        }
    }
}
