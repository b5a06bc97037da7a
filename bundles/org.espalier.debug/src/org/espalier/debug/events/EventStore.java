package org.espalier.debug.events;

import java.time.Duration;
import java.util.Optional;

/** The events of a run that is being debugged, or of a trace. */
public interface EventStore {
    /** How long one search may take. */
    Duration PATIENCE = Duration.ofSeconds(2);

    EventPage find(EventQuery query);

    /** The event that set the time of a timed event, or 0 for the start of the run. */
    long timerOf(Event event);

    /** Empty for one that a trace has left out. */
    default Optional<Event> get(long id) {
        return find(new EventQuery(id, false, 1, EventFilter.ALL)).events().stream()
                .filter(event -> event.id() == id)
                .findFirst();
    }
}
