package org.espalier.runner.input;

import java.util.Optional;

/** The outside world of a real-time run: its time, and the events that come from it. */
public interface WallClock {
    long nanos();

    boolean mayBringEvents();

    /** Waits at most this long for an event, and may return early without one. A bad one is a {@link BadValueException}. */
    Optional<InputEvent<?>> await(long nanos) throws InterruptedException;
}
