package org.espalier.engine;

import java.util.LinkedHashSet;
import java.util.Set;
import org.espalier.engine.store.IdList;

/**
 * Stops a run whose clock stands still. No bound tells an endless run of steps from a long one, so an instant may
 * take both many steps and many events for each component before it counts as stuck.
 */
final class LoopGuard {
    private static final long FREE_STEPS = 10_000;
    private static final long FREE_EVENTS = 3_000_000;
    private static final long FREE_EVENTS_EACH = 1_000;

    /** The last steps before the verdict are watched, to tell the loop's members from what led up to it. */
    private static final long WATCHED_STEPS = 1_000;

    private final Kernel kernel;
    private final Set<Atomic> suspects = new LinkedHashSet<>();
    private final long freeSteps;
    private final boolean countsEvents;
    private long steps;
    private long events;
    private long watched;

    LoopGuard(Kernel kernel) {
        this.kernel = kernel;
        this.freeSteps = kernel.options.zeroTimeSteps().orElse(FREE_STEPS);
        this.countsEvents = kernel.options.zeroTimeSteps().isEmpty();
    }

    void timeAdvanced() {
        if (steps > 0) {
            steps = 0;
            events = 0;
            watched = 0;
        }
    }

    /** Counts a further step at one instant, and tells whether its imminent models must be watched. */
    boolean suspects(int imminent) {
        events += imminent;
        return ++steps > freeSteps - WATCHED_STEPS
                && (!countsEvents || events > FREE_EVENTS + FREE_EVENTS_EACH * kernel.structure.atomicCount());
    }

    void watch(IdList imminent) {
        if (watched++ == 0) {
            suspects.clear();
        }
        for (int i = 0; i < imminent.size(); i++) {
            suspects.add(kernel.structure.atomic(imminent.get(i)));
        }
        if (steps >= freeSteps && (!countsEvents || watched >= WATCHED_STEPS) && !suspects.isEmpty()) {
            throw new ZeroTimeLoopException(
                    suspects.stream().sorted(Precedence::byDeclaration).toList(), steps);
        }
    }
}
