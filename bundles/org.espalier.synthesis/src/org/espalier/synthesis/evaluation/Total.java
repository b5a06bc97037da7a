package org.espalier.synthesis.evaluation;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.espalier.model.expressions.BinaryOperator;
import org.espalier.synthesis.logic.Condition;
import org.espalier.synthesis.values.Operations;
import org.espalier.synthesis.values.Value;

/** The sum of a series. It is mostly compared with a limit, which can be done without a condition for each sum. */
record Total(Series series, Value zero) implements Outcome {
    @Override
    public Cases cases() {
        return series.fold(zero, Total::add);
    }

    /** The condition that the sum passes a test. Each element asks only what the sum before it leaves open. */
    Condition passes(Predicate<Value> test) {
        Deque<Set<Value>> sumsBefore = new ArrayDeque<>(List.of(Set.of(zero)));
        long work = 0;
        for (Cases element : series.elements()) {
            Set<Value> sums = new LinkedHashSet<>(element.exists() == Condition.TRUE ? Set.of() : sumsBefore.element());
            sumsBefore.element().forEach(sum -> element.byValue().keySet().forEach(value -> sums.add(add(sum, value))));
            sumsBefore.push(sums);
            work += sums.size();
            Limits.requireFewValues(work);
        }
        Map<Value, Condition> after = new HashMap<>();
        for (Value sum : sumsBefore.pop()) {
            after.put(sum, Condition.of(test.test(sum)));
        }
        for (Cases element : Lists.reverse(series.elements())) {
            after = before(element, sumsBefore.pop(), after);
        }
        return after.get(zero);
    }

    private static Map<Value, Condition> before(Cases element, Set<Value> sums, Map<Value, Condition> after) {
        Map<Value, Condition> steps = new LinkedHashMap<>(element.byValue());
        Condition missing = element.exists().not();
        if (missing != Condition.FALSE) {
            steps.merge(new Value.Whole(0), missing, Condition::or);
        }
        Map<Value, Condition> before = new HashMap<>();
        for (Value sum : sums) {
            Map<Condition, List<Condition>> ways = new LinkedHashMap<>();
            steps.forEach(
                    (value, condition) -> ways.computeIfAbsent(after.get(add(sum, value)), unused -> new ArrayList<>())
                            .add(condition));
            before.put(
                    sum,
                    ways.size() == 1
                            ? ways.keySet().iterator().next()
                            : Condition.any(ways.entrySet().stream()
                                    .map(way -> Condition.any(way.getValue()).and(way.getKey()))
                                    .toList()));
        }
        return before;
    }

    private static Value add(Value first, Value second) {
        return Operations.apply(BinaryOperator.ADD, first, second);
    }
}
