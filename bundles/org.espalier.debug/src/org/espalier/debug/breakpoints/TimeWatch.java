package org.espalier.debug.breakpoints;

import org.espalier.debug.run.Execution;
import org.espalier.debug.run.Point;
import org.espalier.engine.Model;

/** Waits for the first event at a time, or after it if nothing happens then. */
record TimeWatch(long due, Execution execution) implements Watchpoint {
    @Override
    public boolean firesAt(Point point) {
        return execution.isClose()
                && execution.passing().point() == 1
                && execution.step() > 0
                && needsCloseLook(execution.step(), execution.tick());
    }

    @Override
    public boolean needsCloseLook(long step, long tick) {
        return tick >= due && execution.earlierTick() < due;
    }

    @Override
    public Model subjectOf(Point point) {
        return execution.hierarchy().root();
    }

    @Override
    public String describe(Point point) {
        return "time " + execution.debuggee().resolution().format(due) + " is reached";
    }
}
