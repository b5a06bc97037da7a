package org.espalier.engine;

import java.util.List;
import java.util.stream.Collectors;

/** Ends a run whose steps go on and on at one instant. */
public final class ZeroTimeLoopException extends SimulationException {
    private static final long serialVersionUID = 1L;
    private static final int MOST_NAMED = 20;

    private final transient List<Atomic> members;

    ZeroTimeLoopException(List<Atomic> members, long steps) {
        super(
                members.get(0),
                "zero-time loop: time has stood still for " + steps + " steps of " + names(members),
                null);
        this.members = members;
    }

    /** The components that keep the loop going. */
    public List<Atomic> members() {
        return members;
    }

    private static String names(List<Atomic> members) {
        String named = members.stream().limit(MOST_NAMED).map(Model::toString).collect(Collectors.joining(", "));
        return members.size() > MOST_NAMED ? named + " and " + (members.size() - MOST_NAMED) + " more" : named;
    }
}
