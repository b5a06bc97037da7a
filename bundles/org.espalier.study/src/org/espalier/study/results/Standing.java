package org.espalier.study.results;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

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
    public static <T> List<T> front(Collection<T> all, Function<T, Standing> standing) {
        Map<Standing, List<T>> ties = new TreeMap<>(BETTER_FIRST);
        all.forEach(each -> ties.computeIfAbsent(standing.apply(each), unused -> new ArrayList<>())
                .add(each));
        List<Standing> unbeaten = new ArrayList<>();
        for (Standing next : ties.keySet()) {
            // With up to two objectives the latest is the best by the second, so it alone can dominate.
            int rivals = next.costs.length <= 2 ? 1 : unbeaten.size();
            if (Lists.reverse(unbeaten).stream().limit(rivals).noneMatch(earlier -> earlier.dominates(next))) {
                unbeaten.add(next);
            }
        }
        return unbeaten.stream().flatMap(each -> ties.get(each).stream()).toList();
    }

    public boolean dominates(Standing other) {
        if (violations != other.violations) {
            return violations < other.violations;
        }
        for (int i = 0; i < costs.length; i++) {
            if (costs[i] > other.costs[i]) {
                return false;
            }
        }
        return !Arrays.equals(costs, other.costs);
    }
}
