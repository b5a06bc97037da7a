package org.espalier.study.results;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * How good a design is. Fewer failed requirements come first, and among equals the Pareto order of the costs.
 *
 * @param costs one for each objective; less is better
 */
public record Standing(int violations, double[] costs) {
    /** An order in which nothing comes after what it dominates. */
    private static final Comparator<Standing> BETTER_FIRST =
            Comparator.comparingInt(Standing::violations).thenComparing(Standing::costs, Arrays::compare);

    /** Those that no other dominates, the best by the first objective first. */
    public static <T> List<T> front(Collection<T> all, java.util.function.Function<T, Standing> standing) {
        Map<T, Standing> standings = new IdentityHashMap<>();
        all.forEach(each -> standings.put(each, standing.apply(each)));
        List<T> front = new ArrayList<>();
        for (T next : all.stream()
                .sorted(Comparator.comparing(standings::get, BETTER_FIRST))
                .toList()) {
            if (Lists.reverse(front).stream()
                    .noneMatch(earlier -> standings.get(earlier).dominates(standings.get(next)))) {
                front.add(next);
            }
        }
        return front;
    }

    public boolean dominates(Standing other) {
        if (violations != other.violations) {
            return violations < other.violations;
        }
        return !Arrays.equals(costs, other.costs)
                && IntStream.range(0, costs.length).allMatch(i -> costs[i] <= other.costs[i]);
    }
}
