package org.espalier.debug.run;

import java.util.List;
import org.espalier.compiler.debugging.Site;
import org.espalier.debug.run.Execution.Halt;
import org.espalier.engine.Model;
import org.espalier.engine.Simulation;
import org.espalier.engine.SimulationException;
import org.espalier.runtime.debugging.DebugProbe;
import org.espalier.runtime.designs.Overrides;

/** Makes the steps of an {@link Execution} on the model's own thread, and shows their points to a trigger. */
final class Driver {
    private final List<Site> sites;
    private final DebugProbe probe;
    private final World world;
    private final Journal journal;
    private final Transcript transcript;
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
    private boolean paused;
    private boolean abandoning;
    private Point point;
    private SimulationException failure;
    private long failingStep = -1;
    private long largestStep;

    /** Unwinds the model's stack. */
    private static final class Abandoned extends Error {
        private static final long serialVersionUID = 1L;

        Abandoned() {
            super(null, null, false, false);
        }
    }

    Driver(Debuggee debuggee, Hierarchy hierarchy, World world, Journal journal, Transcript transcript) {
        this.sites = debuggee.build().sites();
        this.probe = debuggee.build().probe();
        this.world = world;
        this.journal = journal;
        this.transcript = transcript;
        this.writes = new Writes(hierarchy);
        this.arming = new Arming(probe, sites, recorder, this::pass);
        this.lastTick = debuggee.lastTick();
        this.thread = new Coroutine<>("Espalier model", () -> Overrides.during(debuggee.overrides(), this::drive));
        probe.connect(this::visit, sites.size());
    }

    Halt advance(Trigger stopper, long untilStep) {
        trigger = stopper;
        haltBefore = untilStep;
        arming.aim(trigger);
        if (paused) {
            arm();
        }
        world.startClock();
        Halt halt = thread.resume();
        world.stopClock();
        return halt;
    }

    /** Gives up the present step, and goes to the latest known state with at most so many steps made. */
    void restore(long steps) {
        if (paused) {
            abandoning = true;
            thread.resume();
            abandoning = false;
        }
        world.restore(steps);
        step = world.simulation() == null ? 0 : world.simulation().stepCount() + 1;
        tick = step == 0 ? 0 : world.simulation().tick();
        failure = null;
        stack.clear();
    }

    void onInterrupt(Runnable work) {
        errands = work;
    }

    /** To be called between steps. */
    boolean hasStepsLeft() {
        return step == 0 || nextTick(world.simulation()) <= lastTick;
    }

    CallStack stack() {
        return stack;
    }

    Recorder recorder() {
        return recorder;
    }

    long step() {
        return step;
    }

    long tick() {
        return tick;
    }

    long earlierTick() {
        return earlierTick;
    }

    long stepsBegun() {
        return stepsBegun;
    }

    boolean isClose() {
        return close;
    }

    Point point() {
        return point;
    }

    SimulationException failure() {
        return failure;
    }

    long largestStep() {
        return largestStep;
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
        long next = nextTick(simulation);
        if (next > lastTick) {
            return false;
        }
        earlierTick = step == 1 ? -1 : tick;
        long events = world.eventCount();
        begin(next, trigger.needsCloseLook(step, next) || journal.nextEdit(step, 0) != DebugProbe.NO_ALARM);
        arming.watch(simulation, close);
        journal.inject(simulation, next);
        simulation.runUntilTick(next, 1);
        transcript.endStep();
        largestStep = Math.max(largestStep, world.eventCount() - events);
        step++;
        world.stepMade();
        return true;
    }

    private long nextTick(Simulation simulation) {
        return journal.nextTick(simulation, simulation.nextTick());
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
            recorder.beginStep(step, time, world.eventCount());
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
        Site site = sites.get(number);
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
                paused = true;
                thread.pause(Halt.POINT);
                paused = false;
            }
            if (abandoning || !close) {
                throw new Abandoned();
            }
        }
    }
}
