package org.espalier.debug.run;

import java.util.List;
import org.espalier.engine.Model;
import org.espalier.engine.Port;
import org.espalier.runtime.debugging.DebugProbe;

/** Fires when one of several triggers does. Each sees every point, since some count what they see. */
public abstract class AnyOf implements Trigger {
    /** The triggers, which may be others after an errand. */
    protected abstract List<? extends Trigger> parts();

    @Override
    public boolean firesAt(Point point) {
        boolean fires = false;
        for (Trigger part : parts()) {
            fires |= part.firesAt(point);
        }
        return fires;
    }

    @Override
    public boolean needsCloseLook(long step, long tick) {
        for (Trigger part : parts()) {
            if (part.needsCloseLook(step, tick)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void pickSites(boolean[] sites) {
        parts().forEach(part -> part.pickSites(sites));
    }

    @Override
    public long alarm(long step) {
        long alarm = DebugProbe.NO_ALARM;
        for (Trigger part : parts()) {
            alarm = Math.min(alarm, part.alarm(step));
        }
        return alarm;
    }

    @Override
    public boolean picksPorts() {
        return parts().stream().anyMatch(Trigger::picksPorts);
    }

    @Override
    public boolean picks(Model owner, Port<?> port) {
        for (Trigger part : parts()) {
            if (part.picks(owner, port)) {
                return true;
            }
        }
        return false;
    }
}
