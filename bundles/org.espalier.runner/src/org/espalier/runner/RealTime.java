package org.espalier.runner;

import java.io.PrintWriter;
import org.espalier.engine.Resolution;
import org.espalier.engine.Simulation;
import org.espalier.runner.input.InputEvent;
import org.espalier.runner.input.WallClock;
import org.espalier.runtime.reading.BadValueException;

/** Makes each step when the wall clock reaches its time. A late step is made at once, so lateness does not add up. */
public final class RealTime {
    /** Lateness that operating systems cause as a matter of course. */
    private static final long TOLERATED_NANOS = 10_000_000;

    private static final long LONGEST_WAIT_NANOS = 1_000_000_000;
    private static final int MOST_REPORTED = 10;

    private final Simulation simulation;
    private final double nanosAUnit;
    private final WallClock clock;
    private final PrintWriter err;
    private long start;
    private long missed;
    private long worstLateness;

    public RealTime(Simulation simulation, double secondsAUnit, WallClock clock, PrintWriter err) {
        this.simulation = simulation;
        this.nanosAUnit = secondsAUnit * 1e9;
        this.clock = clock;
        this.err = err;
    }

    /** Runs up to a tick, or until neither the model nor the outside has more events. Gives the deadlines missed. */
    public long run(long lastTick, Runnable flush) {
        flush.run();
        start = clock.nanos();
        while (true) {
            long next = simulation.nextTick();
            boolean stepAhead = next <= lastTick && next != Resolution.NEVER;
            long wait = wallNanos(stepAhead ? next : lastTick) - (clock.nanos() - start);
            if (!stepAhead && (wait <= 0 || !clock.mayBringEvents())) {
                break;
            }
            // A step that is due goes first, so that a flood of events cannot hold the model up.
            if (wait <= 0) {
                step(next, -wait);
            } else {
                awaitEvent(wait);
            }
            flush.run();
        }
        if (missed > 0) {
            err.println("warning: missed " + missed + (missed == 1 ? " deadline" : " deadlines") + ", by at most "
                    + milliseconds(worstLateness));
        }
        return missed;
    }

    private void step(long tick, long lateness) {
        if (lateness > TOLERATED_NANOS) {
            worstLateness = Math.max(worstLateness, lateness);
            if (++missed <= MOST_REPORTED) {
                err.println("warning: missed the deadline at time "
                        + simulation.resolution().format(tick) + " by " + milliseconds(lateness));
            }
        }
        simulation.runUntilTick(tick);
    }

    private void awaitEvent(long wait) {
        try {
            clock.await(Math.min(wait, LONGEST_WAIT_NANOS)).ifPresent(this::inject);
        } catch (BadValueException e) {
            err.println("warning: " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure(ExitStatus.RUN_FAILED, "error: the run was interrupted", e);
        }
    }

    private void inject(InputEvent<?> event) {
        long now = Math.max(simulation.tick(), simulation.resolution().ticks((clock.nanos() - start) / nanosAUnit));
        event.at(Math.min(Math.max(event.tick(), now), Resolution.NEVER - 1)).injectInto(simulation);
    }

    private long wallNanos(long tick) {
        return (long) Math.ceil(simulation.resolution().time(tick) * nanosAUnit);
    }

    private static String milliseconds(long nanos) {
        return nanos / 1_000_000 + " ms";
    }
}
