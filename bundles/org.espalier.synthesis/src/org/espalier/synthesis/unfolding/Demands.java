package org.espalier.synthesis.unfolding;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The demands on one space, and which of them count for each path. */
final class Demands {
    private final List<Demand> all = new ArrayList<>();
    private final List<Demand> patterns = new ArrayList<>();
    private final ListMultimap<Address, Demand> exact = LinkedListMultimap.create();
    private final Set<Demand> matched = new HashSet<>();

    void add(Demand demand) {
        all.add(demand);
        (demand.path().isPattern() ? patterns : exact.get(demand.path())).add(demand);
    }

    List<Demand> all() {
        return all;
    }

    /** Whether its path leads to anything, even if another demand counts there. */
    boolean isMatched(Demand demand) {
        return matched.contains(demand);
    }

    /** Within one pruning the more specific path wins. Those of different prunings all count. */
    List<Demand> on(Address address) {
        List<Demand> found = new ArrayList<>(exact.get(address));
        patterns.stream().filter(demand -> demand.path().covers(address)).forEach(found::add);
        matched.addAll(found);
        return found.stream()
                .filter(demand -> found.stream().noneMatch(other -> replaces(other, demand)))
                .toList();
    }

    private static boolean replaces(Demand demand, Demand other) {
        return demand.owner() == other.owner()
                ? other.path().covers(demand.path()) && !other.path().equals(demand.path())
                : demand.isExperimental();
    }
}
