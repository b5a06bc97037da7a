package org.espalier.debug.events;

import java.util.List;

/**
 * The future event list, earliest first.
 *
 * @param total counts those that are left out too
 * @param note says what may be missing, or is empty
 */
public record Agenda(List<Entry> entries, long total, String note) {
    /** An internal event that ends a phase, or an input that is due. */
    public record Entry(String time, String component, Event.Kind kind, String detail) {}
}
