package org.espalier.debug.run;

import java.util.List;
import java.util.Optional;
import org.espalier.debug.snapshots.Album;
import org.espalier.engine.Model;
import org.espalier.engine.Port;
import org.espalier.engine.SimulationException;
import org.espalier.runner.input.InputEvent;
import org.espalier.runtime.debugging.DebugProbe;
import org.espalier.runtime.values.CopyOnWrite;

/**
 * A run that can be stopped at any {@link Point}, and wound back. The model has a thread of its own, which takes
 * turns with the caller's. Only {@link #interrupt} may be called from a third.
 */
public final class Execution {
    private final Debuggee debuggee;
    private final DebugProbe probe;
    private final Hierarchy hierarchy;
    private final Transcript transcript;
    private final Journal journal;
    private final World world;
    private final Driver driver;
    private Halt halt = Halt.BOUNDARY;
    private long lastEvent;

    /** Why a run has stopped. */
    public enum Halt {
        /** The trigger has fired in a close step. */
        POINT,
        /** The trigger has fired at full speed. The step is left half made, and must be replayed closely. */
        SUSPECT,
        /** Before the step that was named. */
        BOUNDARY,
        FAILURE,
        END
    }

    public Execution(Debuggee debuggee, Transcript.Printer printer) {
        this.debuggee = debuggee;
        this.probe = debuggee.build().probe();
        this.hierarchy = new Hierarchy(debuggee.build());
        this.transcript = new Transcript(debuggee, printer);
        this.journal = new Journal(hierarchy);
        this.world = new World(debuggee, hierarchy, transcript, printer);
        this.driver = new Driver(debuggee, hierarchy, world, journal, transcript);
    }

    /** Runs until a trigger fires, or at most up to a step. */
    public Halt advance(Trigger stopper, long untilStep) {
        if (halt == Halt.FAILURE || halt == Halt.SUSPECT) {
            return halt;
        }
        halt = driver.advance(stopper, untilStep);
        lastEvent = Math.max(lastEvent, halt == Halt.SUSPECT ? 0 : eventCount());
        transcript.flush();
        return halt;
    }

    /** Goes to the nearest known state from which running on leads to the beginning of a step. */
    public void rewindFor(long target) {
        boolean between = halt == Halt.BOUNDARY || halt == Halt.END;
        boolean leadsThere = between ? step() <= target : halt == Halt.POINT && step() < target;
        if (leadsThere
                && world.album()
                        .upTo(target - 1)
                        .filter(entry -> entry.steps() >= step())
                        .isEmpty()) {
            return;
        }
        driver.restore(target - 1);
        halt = Halt.BOUNDARY;
    }

    /** Takes a snapshot at a boundary, if getting there has taken longer than that would. */
    public void bookmark() {
        if (halt == Halt.BOUNDARY) {
            world.snapshotIfWorthIt();
        }
    }

    public boolean isFarFromSnapshot() {
        return world.isFarFromSnapshot();
    }

    /** About as many steps as take a few milliseconds. */
    public int quickSteps() {
        return world.quickSteps();
    }

    /** Has the errands run on the model's thread soon, wherever it is. They may change what the trigger picks. */
    public void interrupt() {
        probe.interrupt();
    }

    public void onInterrupt(Runnable work) {
        driver.onInterrupt(work);
    }

    /** Changes a state variable here. Gives the number of later changes by hand that this undoes. */
    public <T> int edit(Model component, String variable, T value) {
        int dropped = diverge();
        journal.add(new Journal.Edit<>(position(), component.path(), variable, CopyOnWrite.share(value)));
        journal.edit(step(), position().point());
        return dropped;
    }

    /** Schedules a message. Gives the number of later changes by hand that this undoes. */
    public <T> int inject(Model component, Port<T> input, T value, long due) {
        if (due < tick() || due > debuggee.lastTick()) {
            throw new Refusal(
                    due < tick()
                            ? "that time has passed; go back to before it first"
                            : "the run ends at " + debuggee.resolution().format(debuggee.lastTick()));
        }
        int dropped = diverge();
        long begun = halt == Halt.POINT ? step() : step() - 1;
        journal.add(new Journal.Injection<>(
                position(), begun, begun > 0 && due == tick(), due, component.path(), input, CopyOnWrite.share(value)));
        return dropped;
    }

    public Debuggee debuggee() {
        return debuggee;
    }

    public DebugProbe probe() {
        return probe;
    }

    public Hierarchy hierarchy() {
        return hierarchy;
    }

    public Journal journal() {
        return journal;
    }

    public Transcript transcript() {
        return transcript;
    }

    public CallStack stack() {
        return driver.stack();
    }

    public Album snapshots() {
        return world.album();
    }

    /** Whether going back means building the model anew. */
    public boolean replaysFromStart() {
        return world.isOutOfReach();
    }

    /** The events of {@code --input}. */
    public List<InputEvent<?>> inputs() {
        return world.inputs();
    }

    public Halt halt() {
        return halt;
    }

    /** Whether it stands between steps, and none is left to make. */
    public boolean hasEnded() {
        boolean between = halt == Halt.END || halt == Halt.BOUNDARY;
        return between && !driver.hasStepsLeft();
    }

    /** The point at which it stands. */
    public Optional<Point> point() {
        return halt == Halt.POINT ? Optional.of(driver.point()) : Optional.empty();
    }

    public Optional<SimulationException> failure() {
        return Optional.ofNullable(driver.failure());
    }

    /** Innermost first. */
    public List<Point.Code> calls() {
        return halt == Halt.POINT || halt == Halt.FAILURE ? stack().calls(probe.depth()) : List.of();
    }

    /** Where it stands. */
    public Position position() {
        return halt == Halt.FAILURE
                ? Position.failureOf(step())
                : new Position(step(), halt == Halt.POINT ? probe.points() : 0);
    }

    /** For a trigger: the position of the point that it is shown in a close step. */
    public Position passing() {
        return new Position(step(), probe.points());
    }

    public long step() {
        return driver.step();
    }

    public long tick() {
        return driver.tick();
    }

    /** For a trigger: the tick of the step before the one that it is asked about or shown, or -1. */
    public long earlierTick() {
        return driver.earlierTick();
    }

    /** Tells a replay of a step from the step itself. */
    public long stepsBegun() {
        return driver.stepsBegun();
    }

    public boolean isClose() {
        return driver.isClose();
    }

    /** The events that have happened up to where it stands. */
    public long eventCount() {
        boolean within = halt == Halt.POINT || halt == Halt.FAILURE;
        return within && isClose() ? driver.recorder().count() : within ? 0 : eventsBeforeStep();
    }

    /** For a trigger that is asked about a step. */
    public long eventsBeforeStep() {
        return world.eventCount();
    }

    /** The latest event that the run has ever reached. */
    public long lastEvent() {
        return lastEvent;
    }

    /** No step up to the last event has more events than this. */
    public long largestStep() {
        return driver.largestStep();
    }

    /** One of the events that were last seen in close steps. */
    public Optional<Occurrence> recall(long event) {
        return driver.recorder().recall(event);
    }

    private int diverge() {
        if (halt == Halt.FAILURE) {
            throw new Refusal("the run has failed here; step back first");
        }
        world.album().forgetFrom(step());
        lastEvent = eventCount();
        driver.recorder().forgetAfter(lastEvent);
        transcript.diverge(halt == Halt.POINT);
        return journal.forgetAfter(position());
    }
}
