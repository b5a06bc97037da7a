package org.espalier.benchmark;

import java.util.List;

/**
 * A model of {@code examples/benchmarks} at one size.
 *
 * @param first the width of a DEVStone model, or the number of components of a sparse one
 * @param second the depth of a DEVStone model, or the end time of a sparse one
 */
record Workload(String model, long first, long second) {
    static final List<Workload> STANDARD = List.of(
            new Workload("HI", 200, 200),
            new Workload("HI", 400, 400),
            new Workload("HO", 200, 200),
            new Workload("HO", 400, 400),
            new Workload("HOmod", 20, 20),
            new Workload("HOmod", 50, 50),
            new Workload("Ring", 100_000, 20_000_000),
            new Workload("Hold", 100_000, 5_000_000));

    /** Reads such as {@code HI:200:200}. */
    static Workload parse(String text) {
        String[] parts = text.split(":");
        if (parts.length != 3) {
            throw new IllegalArgumentException("expected MODEL:WIDTH:DEPTH or MODEL:N:UNTIL, but found " + text);
        }
        return new Workload(parts[0], Long.parseLong(parts[1]), Long.parseLong(parts[2]));
    }

    boolean isSparse() {
        return model.equals("Ring") || model.equals("Hold");
    }

    /** The model's name, its end time and its parameters, as {@link Trial} takes them. */
    List<String> trialArguments() {
        return isSparse()
                ? List.of(model, Long.toString(second), "n=" + first)
                : List.of(model, "0", "width=" + first, "depth=" + second);
    }

    @Override
    public String toString() {
        return model + ":" + first + ":" + second;
    }
}
