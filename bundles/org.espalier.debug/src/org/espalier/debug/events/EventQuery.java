package org.espalier.debug.events;

import java.util.Objects;

/** Asks for the first events that pass a filter, going either way from one event, which is included. */
public record EventQuery(long from, boolean backwards, int count, EventFilter filter) {
    private static final int MOST = 100_000;

    public EventQuery {
        count = Math.max(0, Math.min(count, MOST));
        filter = Objects.requireNonNullElse(filter, EventFilter.ALL);
    }
}
