package org.espalier.debug.inspection;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A line of a Variables view.
 *
 * @param expression evaluates to it in its frame, or is empty
 * @param place the state variable that it is or is a part of
 * @param children empty if it does not unfold
 */
public record Node(
        String name,
        String value,
        String type,
        String expression,
        Optional<StatePart> place,
        Optional<Listing> children) {
    /**
     * A state variable of a component, or a part of one.
     *
     * @param part such as {@code [2].size}; null for one that cannot be assigned to, such as an element of a set
     */
    public record StatePart(String component, String variable, String part) {
        StatePart below(String step) {
            return new StatePart(component, variable, part == null || step == null ? null : part + step);
        }
    }

    /**
     * The nodes below another. They are looked up anew each time, since going through the history to answer a question
     * leaves the run in the same state, but in other objects.
     *
     * @param slice gives those from one index up to another
     */
    public record Listing(int size, boolean indexed, BiFunction<Integer, Integer, List<Node>> slice) {
        private static final int PAGE = 1000;

        static Listing of(Supplier<List<Node>> nodes) {
            return new Listing(
                    nodes.get().size(), false, (from, to) -> nodes.get().subList(from, to));
        }

        public Optional<Node> find(String name) {
            return IntStream.iterate(0, from -> from < size, from -> from + PAGE)
                    .boxed()
                    .flatMap(from -> slice.apply(from, Math.min(size, from + PAGE)).stream())
                    .filter(node -> node.name().equals(name))
                    .findFirst();
        }
    }
}
