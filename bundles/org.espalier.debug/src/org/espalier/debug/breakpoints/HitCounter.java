package org.espalier.debug.breakpoints;

import java.util.NavigableSet;
import java.util.TreeSet;
import org.espalier.debug.protocol.HitCondition;
import org.espalier.debug.run.Execution;
import org.espalier.debug.run.Position;

/**
 * Counts the passes of a breakpoint from when it was set. Each pass counts once however often its step is replayed,
 * and in the part of the run that is counted already, the breakpoint stops where it has stopped before.
 */
final class HitCounter {
    private final HitCondition condition;
    private final NavigableSet<Position> stops = new TreeSet<>();
    private long passes;
    private Position countedTo = new Position(0, 0);

    /** A step that was counted at full speed may be left half made, and is counted again when it is made closely. */
    private long hastyAttempt = -1;

    private long passesBeforeStep;

    HitCounter(HitCondition condition) {
        this.condition = condition;
    }

    boolean stopsGoingForward(Execution execution) {
        long step = execution.step();
        boolean again = step == countedTo.step() && hastyAttempt >= 0 && hastyAttempt != execution.stepsBegun();
        if (again || step > countedTo.step()) {
            passes = again ? passesBeforeStep : passes;
            passesBeforeStep = passes;
            countedTo = new Position(step, 0);
            hastyAttempt = execution.isClose() ? -1 : execution.stepsBegun();
        }
        if (!execution.isClose()) {
            return step < countedTo.step() ? hasStoppedAt(execution) : hastyAttempt < 0 || condition.stopsAt(++passes);
        }
        if (!countedTo.isBefore(execution.passing())) {
            return hasStoppedAt(execution);
        }
        countedTo = execution.passing();
        return condition.stopsAt(++passes) && stops.add(countedTo);
    }

    /** At full speed, whether it has stopped anywhere in the step. */
    boolean hasStoppedAt(Execution execution) {
        Position first = stops.ceiling(execution.isClose() ? execution.passing() : new Position(execution.step(), 0));
        return first != null
                && (execution.isClose() ? first.equals(execution.passing()) : first.step() == execution.step());
    }

    /** The run takes another course from a position on. If passes of the old course are counted, it starts again. */
    void diverge(Position position) {
        if (position.isBefore(countedTo)) {
            stops.tailSet(position, false).clear();
            passes = 0;
            countedTo = position;
            hastyAttempt = -1;
        }
    }
}
