package org.espalier.debug.run;

import java.util.List;
import java.util.Optional;
import org.espalier.compiler.debugging.Site;
import org.espalier.debug.snapshots.Album;
import org.espalier.engine.Model;
import org.espalier.engine.Port;
import org.espalier.engine.Resolution;
import org.espalier.engine.Simulation;
import org.espalier.engine.SimulationException;
import org.espalier.engine.inspection.Internals;
import org.espalier.runner.input.InputEvent;
import org.espalier.runtime.debugging.DebugProbe;
import org.espalier.runtime.designs.Overrides;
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
    private final Writes writes;
    private final Arming arming;
    private final CallStack stack = new CallStack();
    private final Recorder recorder = new Recorder(this::passEngine);
    private final Coroutine<Halt> thread;
    private final long lastTick;
    private Runnable errands = () -> {};
    private Trigger trigger = Trigger.NEVER;
    private long haltBefore;

    /** The step that is being made, or else the next. */
    private long step;

    private long tick;
    private long earlierTick = -1;
    private long stepsBegun;
    private boolean close;
    private boolean abandoning;
    private Halt halt = Halt.BOUNDARY;
    private Point point;
    private SimulationException failure;
    private long failingStep = -1;
    private long lastEvent;
    private long largestStep;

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

    /** Unwinds the model's stack. */
    private static final class Abandoned extends Error {
        private static final long serialVersionUID = 1L;

        Abandoned() {
            super(null, null, false, false);
        }
    }

    public Execution(Debuggee debuggee, Transcript.Printer printer) {
        this.debuggee = debuggee;
        this.probe = debuggee.build().probe();
        this.hierarchy = new Hierarchy(debuggee.build());
        this.transcript = new Transcript(debuggee, printer);
        this.journal = new Journal(hierarchy);
        this.world = new World(debuggee, hierarchy, transcript, printer);
        this.writes = new Writes(hierarchy);
        this.arming = new Arming(probe, debuggee.build().sites(), recorder, this::pass);
        this.lastTick = Math.min(debuggee.options().lastTick(), Resolution.NEVER - 1);
        this.thread = new Coroutine<>("Espalier model", () -> Overrides.during(debuggee.overrides(), this::drive));
        probe.connect(this::visit, debuggee.build().sites().size());
    }

    /** Runs until a trigger fires, or at most up to a step. */
    public Halt advance(Trigger stopper, long untilStep) {
        if (halt == Halt.FAILURE || halt == Halt.SUSPECT) {
            return halt;
        }
        trigger = stopper;
        haltBefore = untilStep;
        arming.aim(trigger);
        if (halt == Halt.POINT) {
            arm();
        }
        world.startClock();
        halt = thread.resume();
        world.stopClock();
        lastEvent = Math.max(lastEvent, halt == Halt.SUSPECT ? 0 : eventCount());
        transcript.flush();
        return halt;
    }

    /** Goes to the nearest known state from which running on leads to the beginning of a step. */
    public void rewindFor(long target) {
        boolean between = halt == Halt.BOUNDARY || halt == Halt.END;
        boolean leadsThere = between ? step <= target : halt == Halt.POINT && step < target;
        if (leadsThere
                && world.album()
                        .upTo(target - 1)
                        .filter(entry -> entry.steps() >= step)
                        .isEmpty()) {
            return;
        }
        if (halt == Halt.POINT) {
            abandoning = true;
            thread.resume();
            abandoning = false;
        }
        world.restore(target - 1);
        step = world.simulation() == null ? 0 : world.simulation().stepCount() + 1;
        tick = step == 0 ? 0 : world.simulation().tick();
        failure = null;
        halt = Halt.BOUNDARY;
        stack.clear();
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
        errands = work;
    }

    /** Changes a state variable here. Gives the number of later changes by hand that this undoes. */
    public <T> int edit(Model component, String variable, T value) {
        int dropped = diverge();
        journal.add(new Journal.Edit<>(position(), component.path(), variable, CopyOnWrite.share(value)));
        journal.edit(step, position().point());
        return dropped;
    }

    /** Schedules a message. Gives the number of later changes by hand that this undoes. */
    public <T> int inject(Model component, Port<T> input, T value, long due) {
        if (due < tick || due > lastTick) {
            throw new Refusal(
                    due < tick
                            ? "that time has passed; go back to before it first"
                            : "the run ends at " + debuggee.resolution().format(lastTick));
        }
        int dropped = diverge();
        long begun = halt == Halt.POINT ? step : step - 1;
        journal.add(new Journal.Injection<>(
                position(), begun, begun > 0 && due == tick, due, component.path(), input, CopyOnWrite.share(value)));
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
        return stack;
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
        return between
                && step > 0
                && journal.nextTick(world.simulation(), world.simulation().nextTick()) > lastTick;
    }

    /** The point at which it stands. */
    public Optional<Point> point() {
        return halt == Halt.POINT ? Optional.of(point) : Optional.empty();
    }

    public Optional<SimulationException> failure() {
        return Optional.ofNullable(failure);
    }

    /** Innermost first. */
    public List<Point.Code> calls() {
        return halt == Halt.POINT || halt == Halt.FAILURE ? stack.calls(probe.depth()) : List.of();
    }

    /** Where it stands. */
    public Position position() {
        return halt == Halt.FAILURE
                ? Position.failureOf(step)
                : new Position(step, halt == Halt.POINT ? probe.points() : 0);
    }

    /** For a trigger: the position of the point that it is shown in a close step. */
    public Position passing() {
        return new Position(step, probe.points());
    }

    public long step() {
        return step;
    }

    public long tick() {
        return tick;
    }

    /** For a trigger: the tick of the step before the one that it is asked about or shown, or -1. */
    public long earlierTick() {
        return earlierTick;
    }

    /** Tells a replay of a step from the step itself. */
    public long stepsBegun() {
        return stepsBegun;
    }

    public boolean isClose() {
        return close;
    }

    /** The events that have happened up to where it stands. */
    public long eventCount() {
        boolean within = halt == Halt.POINT || halt == Halt.FAILURE;
        return within && close ? recorder.count() : within ? 0 : eventsBeforeStep();
    }

    /** For a trigger that is asked about a step. */
    public long eventsBeforeStep() {
        return world.simulation() == null ? 0 : Internals.INSTANCE.eventCount(world.simulation());
    }

    /** The latest event that the run has ever reached. */
    public long lastEvent() {
        return lastEvent;
    }

    /** No step up to the last event has more events than this. */
    public long largestStep() {
        return largestStep;
    }

    /** One of the events that were last seen in close steps. */
    public Optional<Occurrence> recall(long event) {
        return recorder.recall(event);
    }

    private int diverge() {
        if (halt == Halt.FAILURE) {
            throw new Refusal("the run has failed here; step back first");
        }
        world.album().forgetFrom(step);
        lastEvent = eventCount();
        recorder.forgetAfter(lastEvent);
        transcript.diverge(halt == Halt.POINT);
        return journal.forgetAfter(position());
    }

    private Halt drive() {
        try {
            while (true) {
                attend();
                if (step >= haltBefore) {
                    journal.edit(step, 0);
                    return Halt.BOUNDARY;
                }
                if (step == 0) {
                    build();
                } else if (!makeStep()) {
                    return Halt.END;
                }
            }
        } catch (SimulationException e) {
            if (e.getCause() instanceof Abandoned) {
                return Halt.SUSPECT;
            }
            transcript.endStep();
            failure = e;
            failingStep = step;
            return Halt.FAILURE;
        } catch (Abandoned e) {
            return Halt.SUSPECT;
        } finally {
            largestStep = Math.max(largestStep, close ? recorder.stepSize() : 0);
        }
    }

    private void build() {
        begin(0, true);
        world.build(probe);
        step = 1;
    }

    private boolean makeStep() {
        Simulation simulation = world.simulation();
        journal.edit(step, 0);
        long next = journal.nextTick(simulation, simulation.nextTick());
        if (next > lastTick) {
            return false;
        }
        earlierTick = step == 1 ? -1 : tick;
        long events = eventsBeforeStep();
        begin(next, trigger.needsCloseLook(step, next) || journal.nextEdit(step, 0) != DebugProbe.NO_ALARM);
        arming.watch(simulation, close);
        journal.inject(simulation, next);
        simulation.runUntilTick(next, 1);
        transcript.endStep();
        largestStep = Math.max(largestStep, eventsBeforeStep() - events);
        step++;
        world.stepMade();
        return true;
    }

    private void begin(long time, boolean closely) {
        tick = time;
        close = closely;
        stepsBegun++;
        probe.beginStep();
        writes.clear();
        transcript.beginStep(step, time);
        if (close) {
            stack.clear();
            recorder.beginStep(step, time, eventsBeforeStep());
        }
        arm();
    }

    private void arm() {
        arming.arm(close);
        if (close) {
            // A failure shows the local variables of the last sites before it.
            probe.setAlarm(
                    step == failingStep ? 0 : Math.min(trigger.alarm(step), journal.nextEdit(step, probe.points())));
        }
    }

    private boolean attend() {
        if (!probe.isInterrupted()) {
            return false;
        }
        probe.calm();
        errands.run();
        arming.aim(trigger);
        return true;
    }

    private void visit(int number, Model self, List<?> locals) {
        Site site = debuggee.build().sites().get(number);
        pass(new Point.Code(site, self, probe.depth(), locals, self == null ? List.of() : writes.at(site, self)));
    }

    private void passEngine(Point reached) {
        probe.countPoint();
        if (reached.beginsActivity()) {
            writes.clear();
        }
        pass(reached);
    }

    private void pass(Point reached) {
        if (attend()) {
            arm();
        }
        if (close) {
            stack.note(reached);
            if (journal.nextEdit(step, probe.points() - 1) == probe.points()) {
                journal.edit(step, probe.points());
                arm();
            }
        }
        if (trigger.firesAt(reached)) {
            point = reached;
            if (close) {
                thread.pause(Halt.POINT);
            }
            if (abandoning || !close) {
                throw new Abandoned();
            }
        }
    }
}
