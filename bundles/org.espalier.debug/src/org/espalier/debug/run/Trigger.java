package org.espalier.debug.run;

import org.espalier.engine.Model;
import org.espalier.engine.Port;
import org.espalier.runtime.debugging.DebugProbe;

/**
 * Decides where a run stops. A step is made either closely, with all its {@link Point}s counted and its events
 * recorded, or at full speed, when only the sites and ports that the trigger has picked are seen.
 */
public interface Trigger {
    /** Lets a run go at full speed. */
    Trigger NEVER = new Trigger() {
        @Override
        public boolean firesAt(Point point) {
            return false;
        }

        @Override
        public boolean needsCloseLook(long step, long tick) {
            return false;
        }
    };

    /** It may be shown points that it has not picked. */
    boolean firesAt(Point point);

    default boolean needsCloseLook(long step, long tick) {
        return true;
    }

    /** Marks the sites that it must see. */
    default void pickSites(boolean[] sites) {}

    /** The point of a close step from which it must see every site. */
    default long alarm(long step) {
        return DebugProbe.NO_ALARM;
    }

    default boolean picksPorts() {
        return false;
    }

    default boolean picks(Model owner, Port<?> port) {
        return false;
    }
}
