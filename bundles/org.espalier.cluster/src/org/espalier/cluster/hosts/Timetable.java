package org.espalier.cluster.hosts;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** When the hosted components have their next events, so that a step finds the imminent ones without a search. */
final class Timetable {
    private final Map<StandIn, Long> ticks = new IdentityHashMap<>();
    private final Map<Long, Set<StandIn>> components = new HashMap<>();

    Set<StandIn> dueAt(long tick) {
        return components.getOrDefault(tick, Set.of());
    }

    void put(StandIn component, long tick) {
        remove(component);
        ticks.put(component, tick);
        components.computeIfAbsent(tick, unused -> new LinkedHashSet<>()).add(component);
    }

    void remove(StandIn component) {
        components.computeIfPresent(ticks.remove(component), (tick, due) -> {
            due.remove(component);
            return due.isEmpty() ? null : due;
        });
    }
}
