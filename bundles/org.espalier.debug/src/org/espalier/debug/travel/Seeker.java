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

    /** In a step with more points than this, the last ones are searched first. */
    private static final long NEAR_POINTS = 100_000;

    private final Execution execution;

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

    /** Comes to the same position again, leaving a snapshot just before it, unless one is near or its step is long. */
    void settle() {
        if (execution.isFarFromSnapshot() && execution.position().point() < NEAR_POINTS) {
            Position home = execution.position();
            approach(Math.max(1, home.step() - 1));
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
        for (int singleSteps = 2; goOn.test(end); singleSteps--) {
            long last = end.point() <= 1 ? end.step() - 1 : end.step();
            if (last < lowestStep) {
                break;
            }
            boolean isLong = end == limit && end.point() > NEAR_POINTS && end.point() < Long.MAX_VALUE;
            long first = singleSteps > 0
                    ? last
                    : Math.min(last, execution.snapshots().stepAfterLatest(entry -> entry.steps() < last));
            Scan scan = new Scan(goal, new Position(first, isLong ? end.point() - NEAR_POINTS : 0), end, first == last);
            approach(first);
            execution.advance(scan, last + 1);
            if (scan.found != null && scan.found.point() > 0) {
                return Optional.of(scan.found);
            }
            // What was found at full speed is only known by its step.
            end = scan.found == null ? scan.start : new Position(scan.found.step() + 1, 0);
            singleSteps = scan.found == null ? singleSteps : 2;
        }
        return Optional.empty();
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
