package org.espalier.engine;

import java.util.OptionalLong;
import java.util.function.Consumer;

/** The settings of a run. Each {@code with} method gives a changed copy. */
public final class SimulationOptions {
    /** Parallel DEVS on one thread, with seed 0, ticks of 1e-9, and a log that goes to standard error. */
    public static final SimulationOptions DEFAULT = new SimulationOptions();

    private long seed;
    private Resolution resolution = Resolution.DEFAULT;
    private boolean classic;
    private int threads = 1;
    private OptionalLong zeroTimeSteps = OptionalLong.empty();
    private LogSink log = (time, component, text) -> System.err.println(time + " " + component.path() + ": " + text);

    /** Takes what components log, in an order that does not depend on the number of threads. */
    @FunctionalInterface
    public interface LogSink {
        void write(String time, Model component, String text);
    }

    private SimulationOptions() {}

    public SimulationOptions withSeed(long value) {
        return changed(copy -> copy.seed = value);
    }

    public SimulationOptions withResolution(Resolution value) {
        return changed(copy -> copy.resolution = value);
    }

    /** Classic DEVS lets one imminent component act in each step, chosen by {@link Coupled#select}. */
    public SimulationOptions withClassic(boolean value) {
        return changed(copy -> copy.classic = value);
    }

    /** The most threads that the transitions of a step may use. It never changes a result. */
    public SimulationOptions withThreads(int value) {
        if (value < 1) {
            throw new IllegalArgumentException("a run needs at least one thread");
        }
        return changed(copy -> copy.threads = value);
    }

    /** The steps at one instant after which a run counts as stuck. By default this grows with the model. */
    public SimulationOptions withZeroTimeSteps(long value) {
        if (value < 1) {
            throw new IllegalArgumentException("an instant needs at least one step");
        }
        return changed(copy -> copy.zeroTimeSteps = OptionalLong.of(value));
    }

    public SimulationOptions withLog(LogSink value) {
        return changed(copy -> copy.log = value);
    }

    public long seed() {
        return seed;
    }

    public Resolution resolution() {
        return resolution;
    }

    public boolean isClassic() {
        return classic;
    }

    public int threads() {
        return threads;
    }

    OptionalLong zeroTimeSteps() {
        return zeroTimeSteps;
    }

    LogSink log() {
        return log;
    }

    private SimulationOptions changed(Consumer<SimulationOptions> change) {
        SimulationOptions copy = new SimulationOptions();
        copy.seed = seed;
        copy.resolution = resolution;
        copy.classic = classic;
        copy.threads = threads;
        copy.zeroTimeSteps = zeroTimeSteps;
        copy.log = log;
        change.accept(copy);
        return copy;
    }
}
