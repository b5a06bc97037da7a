package org.espalier.runner;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.espalier.engine.Context;
import org.espalier.engine.Model;
import org.espalier.engine.Simulation;
import org.espalier.engine.SimulationException;
import org.espalier.engine.SimulationOptions;
import org.espalier.runner.input.EventParser;
import org.espalier.runner.input.InputEvent;
import org.espalier.runner.input.LiveEvents;
import org.espalier.runner.output.OutputTable;
import org.espalier.runner.output.StateWatch;
import org.espalier.runner.scene.SceneFile;
import org.espalier.runner.trace.TraceFile;
import org.espalier.runner.trace.TraceFilter;
import org.espalier.runtime.ArgumentContext;
import org.espalier.runtime.ModelFactory;
import org.espalier.runtime.reading.BadValueException;

/** Runs a compiled model as the options say, and prints its outputs. */
public final class Run {
    /** Steps are made in batches of about this length, so that output shows promptly without slowing the engine. */
    private static final long BATCH_NANOS = 50_000_000;

    private final ModelFactory factory;
    private final RunFailures failures;
    private final RunOptions options;
    private final Console console;

    /** Goes along with a run, and may end it by throwing a {@link Failure}. */
    public interface Companion {
        /** Called before the first step. */
        default void built(Simulation simulation) {}

        /** Called between steps, about once a second or more often. */
        default void check() {}
    }

    public Run(ModelFactory factory, SourceLocator locator, RunOptions options, Console console) {
        this.factory = factory;
        this.failures = new RunFailures(locator);
        this.options = options;
        this.console = console;
    }

    /** Throws a {@link Failure} unless the run ends well. */
    public void execute() {
        execute(new Companion() {});
    }

    public void execute(Companion companion) {
        SimulationOptions settings = simulationOptions();
        Context arguments = ArgumentContext.ofRoot(settings.seed(), text -> log("[0] " + text));
        EventParser events = new EventParser(factory.inputs(), settings.resolution(), arguments);
        long start = System.nanoTime();
        Model root = createRoot(factory, new Settings(options.settings, arguments), failures);
        List<InputEvent<?>> inputs = options.readInputs(events);
        try (Simulation simulation = new Simulation(root, settings)) {
            companion.built(simulation);
            inputs.forEach(input -> input.injectInto(simulation));
            long built = System.nanoTime();
            long missedDeadlines = simulate(simulation, events, companion);
            if (options.stats) {
                printStats(simulation, built - start, System.nanoTime() - built, missedDeadlines);
            }
        } catch (SimulationException e) {
            throw failures.of(e);
        }
    }

    public SimulationOptions simulationOptions() {
        return options.simulationOptions().withLog(logTo(this::log));
    }

    /** Makes a line of what a component logs. */
    public static SimulationOptions.LogSink logTo(Consumer<String> lines) {
        return (time, component, text) -> lines.accept("[" + time + "] " + component + ": " + text);
    }

    /** At once, since a log is how a modeler finds the loop that never ends. */
    public void log(String line) {
        console.err().println(line);
        console.err().flush();
    }

    /** Throws a {@link Failure} if a parameter is missing or cannot be worked out. */
    public static Model createRoot(ModelFactory factory, Settings settings, RunFailures failures) {
        try {
            return factory.create(settings);
        } catch (BadValueException e) {
            throw Failure.usage(e.getMessage() + "; give it with --set NAME=VALUE");
        } catch (Failure e) {
            throw e;
        } catch (RuntimeException | ExceptionInInitializerError | StackOverflowError e) {
            throw failures.ofArguments(e);
        }
    }

    private long simulate(Simulation simulation, EventParser events, Companion companion) {
        try (TraceFile trace = options.trace == null ? null : openTrace(simulation);
                SceneFile scene = options.scene == null ? null : new SceneFile(options.scene, simulation, this::log);
                OutputTable output = new OutputTable(simulation, options.rowFormat(), console.out())) {
            Optional<Runnable> watch = watch(simulation, output);
            Runnable flush = () -> {
                watch.ifPresent(Runnable::run);
                output.flush();
                console.err().flush();
                if (trace != null) {
                    trace.flush();
                }
                if (scene != null) {
                    scene.flush();
                }
                companion.check();
            };
            long missedDeadlines = 0;
            if (options.realTimeScale == null && watch.isPresent()) {
                runByInstants(simulation, watch.get(), flush);
            } else if (options.realTimeScale == null) {
                runInBatches(simulation, flush);
            } else {
                LiveEvents live =
                        new LiveEvents(console.in(), events, !factory.inputs().isEmpty());
                missedDeadlines = new RealTime(simulation, options.realTimeScale, live, console.err())
                        .run(options.lastTick(), flush);
            }
            if (trace != null) {
                trace.complete();
            }
            return missedDeadlines;
        }
    }

    private TraceFile openTrace(Simulation simulation) {
        TraceFilter filter =
                new TraceFilter(options.tracedComponents, options.firstTracedTick(), options.lastTracedTick());
        return new TraceFile(options.trace, simulation, options.simulationOptions(), filter);
    }

    /** Gives what prints the watched state, which it has done for the start. */
    private Optional<Runnable> watch(Simulation simulation, OutputTable output) {
        if (options.watched.isEmpty()) {
            return Optional.empty();
        }
        StateWatch watch = new StateWatch(options.watched, simulation);
        if (watch.isIdle()) {
            console.err().println("warning: --watch matches no state variable or phase at the start");
        }
        watch.report(output);
        return Optional.of(() -> watch.report(output));
    }

    private void runByInstants(Simulation simulation, Runnable afterEach, Runnable flush) {
        long lastTick = options.lastTick();
        long flushed = System.nanoTime();
        while (simulation.runUntilTick(Math.min(simulation.nextTick(), lastTick), Long.MAX_VALUE)) {
            afterEach.run();
            if (System.nanoTime() - flushed > BATCH_NANOS) {
                flush.run();
                flushed = System.nanoTime();
            }
        }
    }

    private void runInBatches(Simulation simulation, Runnable flush) {
        long lastTick = options.lastTick();
        long steps = 1;
        for (long start = System.nanoTime(); simulation.runUntilTick(lastTick, steps); start = System.nanoTime()) {
            steps = System.nanoTime() - start < BATCH_NANOS ? 2 * steps : Math.max(1, steps / 2);
            flush.run();
        }
    }

    private void printStats(Simulation simulation, long buildNanos, long runNanos, long missedDeadlines) {
        PrintWriter err = console.err();
        err.println("atomics: " + simulation.atomicCount());
        err.println("steps: " + simulation.stepCount());
        err.println("internal: " + simulation.internalCount());
        err.println("external: " + simulation.externalCount());
        err.println("messages: " + simulation.messageCount());
        err.println("last-time: " + simulation.resolution().format(simulation.tick()));
        if (options.realTimeScale != null) {
            err.println("missed-deadlines: " + missedDeadlines);
        }
        err.println("build-seconds: " + seconds(buildNanos));
        err.println("run-seconds: " + seconds(runNanos));
    }

    private static String seconds(long nanos) {
        return BigDecimal.valueOf(nanos / 1000, 6).toPlainString();
    }
}
