package org.espalier.runner;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.espalier.engine.Resolution;
import org.espalier.engine.SimulationOptions;
import org.espalier.runner.input.EventFile;
import org.espalier.runner.input.EventParser;
import org.espalier.runner.input.InputEvent;
import org.espalier.runner.input.Times;
import org.espalier.runner.output.CsvRows;
import org.espalier.runner.output.JsonRows;
import org.espalier.runner.output.RowFormat;
import org.espalier.runtime.reading.BadValueException;
import picocli.CommandLine.Option;

/** The flags that say how to run a model, shared by {@code espalier run} and exported programs. */
public final class RunOptions {
    private static final long DISTRIBUTED_ZERO_TIME_STEPS = 100_000;

    /** How the root's outputs are printed. */
    public enum Format {
        CSV,
        JSONL
    }

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Sets a parameter of the model.")
    List<String> settings = new ArrayList<>();

    @Option(names = "--until", paramLabel = "T", description = "Ends after the steps at time T.")
    String until;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the random streams (default: 0).")
    Long seed;

    @Option(names = "--classic", description = "Uses classic DEVS, with 'select', instead of Parallel DEVS.")
    boolean classic;

    @Option(names = "--resolution", paramLabel = "R", description = "The clock's tick, a power of ten (default: 1e-9).")
    String resolution;

    @Option(names = "--threads", paramLabel = "N", description = "Lets heavy transitions use up to N threads.")
    int threads = 1;

    @Option(
            names = "--realtime",
            paramLabel = "SCALE",
            description = "Takes SCALE seconds for each unit of time, and reads live events from standard input.")
    Double realTimeScale;

    @Option(names = "--input", paramLabel = "EVENTS.csv", description = "Injects the events of a time,port,value file.")
    Path input;

    @Option(names = "--format", paramLabel = "csv|jsonl", description = "The format of the output (default: csv).")
    Format format = Format.CSV;

    @Option(
            names = "--watch",
            paramLabel = "PATH",
            description = "Also prints these state variables and phases as they change; * stands for anything.")
    List<String> watched = new ArrayList<>();

    @Option(names = "--trace", paramLabel = "FILE", description = "Records all transitions and messages.")
    Path trace;

    @Option(
            names = "--trace-component",
            paramLabel = "PATH",
            description = "Traces only this component and those inside it; * stands for anything.")
    List<String> tracedComponents = new ArrayList<>();

    @Option(names = "--trace-from", paramLabel = "T", description = "Traces nothing before time T.")
    String traceFrom;

    @Option(names = "--trace-until", paramLabel = "T", description = "Traces nothing after time T.")
    String traceUntil;

    @Option(names = "--scene", paramLabel = "FILE", description = "Records what the model's plots are sent.")
    Path scene;

    @Option(
            names = "--max-zero-steps",
            paramLabel = "N",
            description = "Takes N steps at one instant for a zero-time loop.")
    Long zeroTimeSteps;

    @Option(names = "--stats", description = "Prints counts and durations on standard error.")
    boolean stats;

    /** Complains of flags that are wrong whatever the model, so that this need not wait for the compiler. */
    public void validate() {
        simulationOptions();
        lastTick();
        firstTracedTick();
        lastTracedTick();
        if (realTimeScale != null && !(realTimeScale > 0 && Double.isFinite(realTimeScale))) {
            throw Failure.usage("--realtime needs a positive number of seconds");
        }
        if (trace == null && (traceFrom != null || traceUntil != null || !tracedComponents.isEmpty())) {
            throw Failure.usage("the --trace-... filters need --trace FILE");
        }
    }

    /** Takes the settings of an earlier run for the flags that are not given. */
    public void defaultTo(SimulationOptions earlier, Optional<String> end) {
        seed = Objects.requireNonNullElse(seed, earlier.seed());
        resolution = Objects.requireNonNullElse(
                resolution, "1e" + earlier.resolution().exponent());
        until = until == null ? end.orElse(null) : until;
        classic |= earlier.isClassic();
    }

    /** For a run whose steps go over a network, where the usual bound on a zero-time loop would take an hour. */
    public void distribute() {
        if (threads > 1) {
            throw Failure.usage("--threads does not go with --placement");
        }
        zeroTimeSteps = Objects.requireNonNullElse(zeroTimeSteps, DISTRIBUTED_ZERO_TIME_STEPS);
    }

    /** The flags that are given but make no sense for a run that can be stopped and turned back. */
    public List<String> flagsOfPlainRuns() {
        return Stream.of(
                        threads > 1 ? "--threads" : "",
                        realTimeScale != null ? "--realtime" : "",
                        watched.isEmpty() ? "" : "--watch",
                        trace != null ? "--trace" : "",
                        scene != null ? "--scene" : "",
                        stats ? "--stats" : "")
                .filter(flag -> !flag.isEmpty())
                .toList();
    }

    /** What {@code --set} gives, each as {@code NAME=VALUE}. */
    public List<String> settings() {
        return settings;
    }

    public List<InputEvent<?>> readInputs(EventParser parser) {
        return input == null ? List.of() : EventFile.read(input, parser);
    }

    public RowFormat rowFormat() {
        return format == Format.CSV ? new CsvRows() : new JsonRows();
    }

    public SimulationOptions simulationOptions() {
        if (threads < 1) {
            throw Failure.usage("--threads needs a number of at least 1");
        }
        if (zeroTimeSteps != null && zeroTimeSteps < 1) {
            throw Failure.usage("--max-zero-steps needs a number of at least 1");
        }
        SimulationOptions options = SimulationOptions.DEFAULT
                .withSeed(seed == null ? 0 : seed)
                .withClassic(classic)
                .withThreads(threads)
                .withResolution(resolution());
        return zeroTimeSteps == null ? options : options.withZeroTimeSteps(zeroTimeSteps);
    }

    public long lastTick() {
        return tick("--until", until, Resolution.NEVER);
    }

    long firstTracedTick() {
        return tick("--trace-from", traceFrom, 0);
    }

    long lastTracedTick() {
        return tick("--trace-until", traceUntil, Resolution.NEVER);
    }

    private Resolution resolution() {
        if (resolution == null) {
            return Resolution.DEFAULT;
        }
        try {
            BigDecimal tick = new BigDecimal(resolution).stripTrailingZeros();
            if (tick.unscaledValue().equals(BigInteger.ONE)) {
                return new Resolution(-tick.scale());
            }
            throw new IllegalArgumentException();
        } catch (IllegalArgumentException e) {
            throw Failure.usage("--resolution needs a power of ten from 1e-18 to 1e18, not '" + resolution + "'");
        }
    }

    private long tick(String flag, String time, long absent) {
        try {
            return time == null ? absent : Times.ticks(time, resolution());
        } catch (BadValueException e) {
            throw Failure.usage(flag + ": " + e.getMessage());
        }
    }
}
