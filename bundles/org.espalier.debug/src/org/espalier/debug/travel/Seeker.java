package org.espalier.debug.travel;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.espalier.debug.run.AnyOf;
import org.espalier.debug.run.Execution;
import org.espalier.debug.run.Point;
import org.espalier.debug.run.Position;
import org.espalier.debug.run.Trigger;
import org.espalier.runtime.debugging.DebugProbe;

/** Brings a run to a position without stopping on the way, and searches its past. */
final class Seeker {
    /** About this many events before a target are recorded, so that a view of them needs no further replay. */
    private static final int LEAD_EVENTS = 1000;

    /** A step is not made again to save time later, if it has come to more points than this. */
    private static final long LONG_STEP = 100_000;
    /** A search that must visit every site takes this many points at first, and then ever more. */
    private static final long NEAR_POINTS = 5_000;

    private final Execution execution;
    private boolean rehearsed;

    Seeker(Execution execution) {
        this.execution = execution;
    }

    void seek(Position target) {
        seek(target, Trigger.NEVER);
    }

    /** Visits the sites of a trigger on the way, so that the point at the end is as the trigger has seen it. */
    void seek(Position target, Trigger finder) {
        approach(target.step());
        if (target.point() > 0) {
            execution.advance(new Goals(execution).position(target, finder), Long.MAX_VALUE);
        }
    }

    /**
     * Comes to the same position again, leaving a snapshot just before it, unless one is near or its step is long. After
     * the first long run it also tries a step back, since the first one loads classes and spoils compiled code.
     */
    void settle() {
        Position home = execution.position();
        boolean ranLong = execution.snapshots().stepAfterLatest(any -> true) > 1;
        boolean rehearses = ranLong && !rehearsed && !execution.replaysFromStart();
        if ((rehearses || execution.isFarFromSnapshot()) && home.point() < LONG_STEP) {
            approach(Math.max(1, home.step() - 1));
            if (rehearses) {
                rehearsed = true;
                lastBefore(home, new Goals(execution).statement(Integer.MAX_VALUE), home.step() - 1, any -> true);
            }
            seek(home);
        }
    }

    /** Goes to just before a step. */
    void approach(long step) {
        execution.rewindFor(step);
        long early = step - Math.min(execution.quickSteps(), LEAD_EVENTS / Math.max(1, execution.largestStep()));
        if (early >= execution.step()) {
            execution.advance(Trigger.NEVER, early);
            execution.bookmark();
        }
        execution.advance(point -> false, step);
    }

    /**
     * The last position before a limit at which a goal fires. It searches the present step, the one before, and then
     * from snapshot to snapshot. The run is left anywhere.
     *
     * @param goOn is asked with the position up to which nothing was found
     */
    Optional<Position> lastBefore(Position limit, Trigger goal, long lowestStep, Predicate<Position> goOn) {
        Position end = limit;
        int singleSteps = 2;
        for (long near = NEAR_POINTS; goOn.test(end); ) {
            long last = end.point() <= 1 ? end.step() - 1 : end.step();
            if (last < lowestStep) {
                break;
            }
            long first = singleSteps > 0
                    ? last
                    : Math.min(last, execution.snapshots().stepAfterLatest(entry -> entry.steps() < last));
            boolean visitsAll = first == last && goal.alarm(last) == 0;
            boolean lengthUnknown = visitsAll && end.step() > last;
            boolean isLong = visitsAll && !lengthUnknown && end.point() > near && end.point() < Long.MAX_VALUE;
            Scan scan = new Scan(
                    goal,
                    new Position(first, isLong ? end.point() - near : 0),
                    lengthUnknown ? new Position(last, near) : end,
                    first == last);
            approach(first);
            if (execution.advance(scan, last + 1) == Execution.Halt.POINT && lengthUnknown) {
                end = endOfStep();
            } else if (scan.found != null && scan.found.point() > 0) {
                return Optional.of(scan.found);
            } else if (scan.found != null) {
                // What was found at full speed is only known by its step.
                end = new Position(scan.found.step() + 1, 0);
                singleSteps = 1;
            } else {
                end = scan.start;
                near *= isLong ? 16 : 1;
                singleSteps -= isLong ? 0 : 1;
            }
        }
        return Optional.empty();
    }

    /** Counts the rest of the present step's points, which is far quicker than visiting them. */
    private Position endOfStep() {
        long step = execution.step();
        execution.advance(point -> false, step + 1);
        return new Position(step, execution.probe().points() + 1);
    }

    /** Notes where a goal last fires within a stretch, and fires itself at the end of that. */
    private final class Scan extends AnyOf {
        private final Trigger goal;
        private final Position start;
        private final Position end;
        private final boolean close;
        private Position found;

        Scan(Trigger goal, Position start, Position end, boolean close) {
            this.goal = goal;
            this.start = start;
            this.end = end;
            this.close = close;
        }

        @Override
        public boolean firesAt(Point point) {
            Position here = execution.isClose() ? execution.passing() : new Position(execution.step(), 0);
            if (!here.isBefore(end)) {
                return true;
            }
            if (!here.isBefore(start) && goal.firesAt(point)) {
                found = here;
            }
            return false;
        }

        @Override
        public boolean needsCloseLook(long step, long tick) {
            return close || step == end.step() || goal.needsCloseLook(step, tick);
        }

        @Override
        public long alarm(long step) {
            return Math.min(
                    Math.max(goal.alarm(step), start.point()), step == end.step() ? end.point() : DebugProbe.NO_ALARM);
        }

        @Override
        protected List<Trigger> parts() {
            return List.of(goal);
        }
    }
}
