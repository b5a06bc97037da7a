package org.espalier.debug.travel;

import java.util.Arrays;
import org.espalier.debug.run.Execution;
import org.espalier.debug.run.Point;
import org.espalier.debug.run.Trigger;

/**
 * A request to suspend. A step that is running at full speed gets a moment to end, so that the next can be made
 * closely. One that does not end is replayed closely, and stopped after a moment: by then it is inside its loop.
 */
final class Pause implements Trigger {
    private static final long MOMENT_NANOS = 40_000_000;
    /** On a busy machine, the moment may pass before the replay has begun. */
    private static final int LEAST_REPLAYED_POINTS = 200;

    private final Execution execution;
    private boolean requested;
    private long due;
    private long patientInStep = -1;

    Pause(Execution execution) {
        this.execution = execution;
    }

    void request() {
        requested = true;
        due = System.nanoTime() + MOMENT_NANOS;
    }

    void clear() {
        requested = false;
        patientInStep = -1;
    }

    boolean isRequested() {
        return requested;
    }

    void replaying(long step) {
        patientInStep = step;
        due = System.nanoTime() + MOMENT_NANOS;
    }

    @Override
    public boolean firesAt(Point point) {
        return requested && point.isStop() && !isPatient();
    }

    @Override
    public boolean needsCloseLook(long step, long tick) {
        return requested;
    }

    @Override
    public void pickSites(boolean[] sites) {
        if (requested) {
            Arrays.fill(sites, true);
        }
    }

    private boolean isPatient() {
        if (!execution.isClose()) {
            return System.nanoTime() <= due;
        }
        return execution.step() == patientInStep
                && (execution.passing().point() < LEAST_REPLAYED_POINTS || System.nanoTime() <= due);
    }
}
