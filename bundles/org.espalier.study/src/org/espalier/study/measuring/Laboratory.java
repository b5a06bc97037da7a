package org.espalier.study.measuring;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.espalier.engine.Context;
import org.espalier.engine.Model;
import org.espalier.engine.Simulation;
import org.espalier.engine.SimulationException;
import org.espalier.runner.Failure;
import org.espalier.runner.RunFailures;
import org.espalier.runner.SourceLocator;
import org.espalier.runtime.ArgumentContext;
import org.espalier.runtime.TextFile;
import org.espalier.runtime.designs.Choices;
import org.espalier.runtime.designs.Overrides;
import org.espalier.runtime.probes.ExperimentFrame;
import org.espalier.study.results.RunRecord;

/** Makes single runs of a compiled experiment. It needs no model text, and any number of threads may use it. */
public final class Laboratory {
    private final Supplier<ExperimentFrame> loader;
    private final ExperimentFrame shared;
    private final RunFailures failures;
    private final List<Optional<Gauge>> gauges;
    private final boolean structureChanges;
    private final TextFile.Source files;

    /** The loader defines the experiment's classes anew each time. */
    public Laboratory(
            Supplier<ExperimentFrame> loader, SourceLocator locator, Equipment equipment, TextFile.Source files) {
        this.loader = loader;
        this.shared = loader.get();
        this.failures = new RunFailures(locator);
        this.gauges = equipment.gaugeOfEach();
        this.structureChanges = equipment.structureChanges();
        this.files = files;
    }

    /** The observed measures of a run, or why it failed. What the model logs is dropped; a replay shows it. */
    public RunRecord run(RunOrder order) {
        return TextFile.during(files, () -> Overrides.during(order.recipe().overrides(), () -> attempt(shared, order)));
    }

    private RunRecord attempt(ExperimentFrame frame, RunOrder order) {
        try {
            return measure(frame, order.run(), order.recipe(), order.seed());
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            // The JVM tells only the first run why a constant failed. Which one that is must not show in the results.
            if (frame == shared && (e instanceof NoClassDefFoundError || e.getCause() instanceof LinkageError)) {
                return attempt(loader.get(), order);
            }
            Failure failure = e instanceof SimulationException inModel
                    ? failures.of(inModel)
                    : failures.outsideModel(e, "the experiment's code");
            return RunRecord.failed(order.run(), failure.getMessage());
        }
    }

    private RunRecord measure(ExperimentFrame frame, int number, Recipe recipe, long seed) {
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
