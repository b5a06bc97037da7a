package org.espalier.debug.events;

import java.util.List;

/**
 * The answer to an {@link EventQuery}. A search gives up after a while, and may then be continued.
 *
 * @param events in the order of the run
 * @param resumeAt where the search would go on, or 0 if there is nothing left
 */
public record EventPage(List<Event> events, long resumeAt) {}
