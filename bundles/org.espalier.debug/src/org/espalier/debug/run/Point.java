package org.espalier.debug.run;

import java.util.List;
import java.util.Optional;
import org.espalier.compiler.debugging.Site;
import org.espalier.debug.events.Event;
import org.espalier.engine.Atomic;
import org.espalier.engine.Model;
import org.espalier.engine.Port;

/** Something within a step at which a run can be stopped. */
public sealed interface Point {
    /** Whether an event or an output function begins here. */
    default boolean beginsActivity() {
        return false;
    }

    /** Whether stepping by statements stops here. */
    default boolean isStop() {
        return beginsActivity();
    }

    /** The number of functions that are running. */
    default int depth() {
        return 0;
    }

    /**
     * A site in the model's code.
     *
     * @param self null in a function
     * @param changes what the code since the site before has done to the state
     */
    record Code(Site site, Model self, int depth, List<?> locals, List<Change> changes) implements Point {
        @Override
        public boolean isStop() {
            return site.kind() != Site.Kind.WRITTEN;
        }
    }

    /** An output function is about to run. */
    record Output(Atomic model) implements Point {
        @Override
        public boolean beginsActivity() {
            return true;
        }
    }

    /** A transition is about to be made. */
    record Transition(Occurrence event) implements Point {
        @Override
        public boolean beginsActivity() {
            return true;
        }
    }

    /** A message passes a port. */
    record Passage<T>(Model owner, Port<T> port, T value) implements Point {}

    /** An event has happened. */
    record Done(Occurrence event) implements Point {
        @Override
        public boolean beginsActivity() {
            return !event.kind().isTransition() && event.kind() != Event.Kind.SEND;
        }
    }

    /** A state variable has changed. A value that is too large to keep a copy of has no earlier one. */
    record Change(String variable, Optional<?> earlier) {}
}
