package org.espalier.debug.breakpoints;

import java.util.Optional;
import org.espalier.compiler.debugging.Place;
import org.espalier.debug.run.Point;
import org.espalier.debug.run.Trigger;
import org.espalier.engine.Model;

/** What a breakpoint waits for, before its instance, its condition and its hit count have their say. */
interface Watchpoint extends Trigger {
    /** The component that a point at which it fires is about, or null if that is not known. */
    Model subjectOf(Point point);

    /** Says what has happened. */
    String describe(Point point);

    /** Where it has ended up, if that is one place. */
    default Optional<Place> place() {
        return Optional.empty();
    }

    @Override
    default boolean needsCloseLook(long step, long tick) {
        return false;
    }
}
