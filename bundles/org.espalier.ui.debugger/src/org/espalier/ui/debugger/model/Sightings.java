package org.espalier.ui.debugger.model;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Remembers the values that have been shown, to tell which have changed since they were last seen. */
final class Sightings {
    private static final int MOST = 50_000;

    private final Map<String, Sighting> byKey = new ConcurrentHashMap<>();

    private record Sighting(long suspension, String value, boolean changed) {}

    boolean hasChanged(String key, String value, long suspension) {
        if (byKey.size() > MOST) {
            byKey.clear();
        }
        return byKey.compute(
                        key,
                        (unused, last) -> last != null && last.suspension() >= suspension
                                ? last
                                : new Sighting(
                                        suspension,
                                        value,
                                        last != null && !last.value().equals(value)))
                .changed();
    }
}
