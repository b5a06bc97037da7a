package org.espalier.debug.travel;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.espalier.debug.breakpoints.Breakpoints;
import org.espalier.debug.breakpoints.Tripwire;
import org.espalier.debug.run.AnyOf;
import org.espalier.debug.run.Execution;
import org.espalier.debug.run.Point;
import org.espalier.debug.run.Position;
import org.espalier.debug.run.Trigger;

/** Moves a run forwards and backwards. Whichever way it goes, it stops in a close step or at the end. */
public final class Navigator {
    /** A run goes on closely for this many events after a stop, since the next one is often near. */
    private static final int CLOSE_EVENTS = 2000;

    private final Execution execution;
    private final Breakpoints breakpoints;
    private final Seeker seeker;
    private final Goals goals;
    private final Pause pause;

    public Navigator(Execution execution, Breakpoints breakpoints) {
        this.execution = execution;
        this.breakpoints = breakpoints;
        this.seeker = new Seeker(execution);
        this.goals = new Goals(execution);
        this.pause = new Pause(execution);
    }

    /** Ends the move that is under way. */
    public void pause() {
        pause.request();
    }

    /** Uses a moment in which the user thinks, so that the first step back is as quick as the next. */
    public void prepareToGoBack() {
        if (execution.step() > 0) {
            seeker.settle();
            execution.snapshots().settle();
        }
    }

    /** Runs to a goal, or to a breakpoint before it. */
    public Stop forward(Trigger goal) {
        pause.clear();
        breakpoints.setReversing(false);
        Course course = new Course(goal);
        while (execution.advance(course, Long.MAX_VALUE) == Execution.Halt.SUSPECT) {
            course.closeStep = execution.step();
            seeker.approach(course.closeStep);
            pause.replaying(course.closeStep);
        }
        if (execution.halt() == Execution.Halt.FAILURE) {
            // Once more, to gather the local variables.
            seeker.seek(execution.position());
            return stop(Stop.Reason.STEP, "");
        }
        return execution.halt() == Execution.Halt.POINT && !breakpoints.fired().isEmpty()
                ? atBreakpoint()
                : stop(pause.isRequested() ? Stop.Reason.PAUSE : Stop.Reason.STEP, "");
    }

    /** Goes back to where a goal last fired, or else to the first event. Only statements are looked for before that. */
    public Stop backward(Trigger goal, boolean intoStart) {
        return search(
                goal, intoStart ? 0 : 1, Position.START, "the start of the run", () -> stop(Stop.Reason.STEP, ""));
    }

    public Stop reverseContinue() {
        breakpoints.setReversing(true);
        return search(
                breakpoints, breakpoints.isEmpty() ? Long.MAX_VALUE : 0, Position.START, "the start of the run", () -> {
                    // The point is shown to them again, to learn which have fired.
                    return execution.point().filter(breakpoints::firesAt).isPresent()
                            ? atBreakpoint()
                            : stop(Stop.Reason.STEP, "");
                });
    }

    /** Goes to the next or the last change of a variable. If there was none, it stays. */
    public Stop toChange(Tripwire change, String variable, boolean backwards) {
        Supplier<Stop> arrival = () -> stop(
                Stop.Reason.JUMP,
                execution.point().filter(change::firesAt).map(change::describe).orElse(""));
        if (backwards) {
            return search(change, 1, execution.position(), variable + " has not changed since the start", arrival);
        }
        Stop stop = forward(change);
        return stop.reason() == Stop.Reason.STEP ? arrival.get() : stop;
    }

    /** The event must have been reached before. */
    public Stop toEvent(long id) {
        return jump(execution.snapshots().stepAfterLatest(entry -> entry.events() < id), goals.event(id));
    }

    public Stop toTime(long tick) {
        return tick > execution.tick() || execution.step() == 0
                ? forward(goals.time(tick))
                : jump(execution.snapshots().stepAfterLatest(entry -> entry.tick() < tick), goals.time(tick));
    }

    private Stop jump(long fromStep, Trigger goal) {
        execution.rewindFor(fromStep);
        execution.advance(goal, Long.MAX_VALUE);
        return stop(Stop.Reason.JUMP, "");
    }

    private Stop search(Trigger goal, long lowestStep, Position otherwise, String ifNone, Supplier<Stop> arrival) {
        pause.clear();
        Position home = execution.position();
        Position[] searched = {home};
        Optional<Position> found = seeker.lastBefore(home, goal, lowestStep, end -> {
            searched[0] = end;
            return !pause.isRequested();
        });
        if (found.isPresent()) {
            seeker.seek(found.get(), goal);
            return arrival.get();
        }
        if (pause.isRequested()) {
            seeker.seek(searched[0] == home ? home : new Position(Math.max(1, searched[0].step()), 1));
            return stop(Stop.Reason.PAUSE, "");
        }
        seeker.seek(home.isBefore(otherwise) ? home : otherwise);
        return stop(Stop.Reason.STEP, ifNone);
    }

    private Stop atBreakpoint() {
        Point point = execution.point().orElseThrow();
        return new Stop(
                Stop.Reason.BREAKPOINT,
                breakpoints.fired().get(0).tripwire().orElseThrow().describe(point),
                List.copyOf(breakpoints.fired()));
    }

    private Stop stop(Stop.Reason reason, String description) {
        return switch (execution.halt()) {
            case POINT -> Stop.of(reason, description);
            case FAILURE ->
                Stop.of(Stop.Reason.FAILURE, execution.failure().orElseThrow().reason());
            default -> Stop.of(Stop.Reason.END, description.isEmpty() ? "the run has ended" : description);
        };
    }

    /** A goal, the breakpoints and a pause. */
    private final class Course extends AnyOf {
        private final Trigger goal;
        private final List<Trigger> parts;
        private final long closeEvents = execution.eventCount() + CLOSE_EVENTS;
        private long closeStep = -1;

        Course(Trigger goal) {
            this.goal = goal;
            this.parts = List.of(goal, breakpoints, pause);
        }

        /** Without snapshots, making a step again would take a replay from the start. */
        @Override
        public boolean needsCloseLook(long step, long tick) {
            return step == closeStep
                    || execution.eventsBeforeStep() < closeEvents
                    || pause.isRequested()
                    || goal.needsCloseLook(step, tick)
                    || !breakpoints.isEmpty()
                            && (execution.replaysFromStart() || breakpoints.needsCloseLook(step, tick));
        }

        @Override
        protected List<Trigger> parts() {
            return parts;
        }
    }
}
