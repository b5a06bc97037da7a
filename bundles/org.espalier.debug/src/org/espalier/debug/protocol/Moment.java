package org.espalier.debug.protocol;

import org.espalier.debug.events.Event;

/**
 * Where a run stands.
 *
 * @param event the event that is under way or has just happened, or 0
 * @param lastEvent the latest event that the run has ever reached
 * @param activity {@code output}, a kind of event, {@code start}, {@code structure} or {@code end}
 * @param current the present event as far as it is known, or null in an output function that has sent nothing yet
 */
public record Moment(
        String time, long step, long event, long lastEvent, String component, String activity, Event current) {}
