package org.espalier.synthesis.evaluation;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.espalier.model.expressions.BinaryOperator;
import org.espalier.synthesis.logic.Condition;
import org.espalier.synthesis.values.Operations;
import org.espalier.synthesis.values.Value;

/**
 * A list whose elements each depend on the design in their own way. Keeping them apart is what lets a rule range over
 * a hundred copies without spelling out every list that they can form.
 *
 * @param elements each is left out of the designs in which none of its cases holds
 */
public record Series(List<Cases> elements) implements Outcome {
    /** The elements of a list or a set. */
    public static Series of(Outcome collection) {
        if (collection instanceof Series series) {
            return series;
        }
        List<Cases> elements = new ArrayList<>();
        collection
                .cases()
                .byValue()
                .forEach((whole, condition) ->
                        elementsOf(whole).forEach(element -> elements.add(new Cases(Map.of(element, condition)))));
        return new Series(elements);
    }

    /** The whole numbers from a start to an end, which is left out. */
    static Series range(Cases start, Cases end, boolean inclusive) {
        TreeMap<Long, Condition> begun = accumulate(start, new TreeMap<>(), 0);
        TreeMap<Long, Condition> lasts = accumulate(end, new TreeMap<>(Comparator.reverseOrder()), inclusive ? 0 : -1);
        List<Cases> elements = new ArrayList<>();
        if (!begun.isEmpty() && !lasts.isEmpty()) {
            Limits.requireFewValues((double) lasts.firstKey() - begun.firstKey());
            LongStream.rangeClosed(begun.firstKey(), lasts.firstKey())
                    .forEach(i -> elements.add(new Cases.Builder()
                            .add(
                                    new Value.Whole(i),
                                    begun.floorEntry(i)
                                            .getValue()
                                            .and(lasts.floorEntry(i).getValue()))
                            .build()));
        }
        return new Series(elements);
    }

    @Override
    public Cases cases() {
        if (elements.stream()
                .allMatch(element ->
                        element.byValue().isEmpty() || element.certain().isPresent())) {
            return Cases.of(new Value.Items(elements.stream()
                    .flatMap(element -> element.certain().stream())
                    .toList()));
        }
        return fold(
                new Value.Items(List.of()),
                (element, rest) -> Operations.apply(BinaryOperator.ADD, new Value.Items(List.of(element)), rest));
    }

    /** Every value that occurs, with the condition under which it does. These conditions may hold together. */
    public Map<Value, Condition> offers() {
        Cases.Builder all = new Cases.Builder();
        elements.forEach(element -> all.addAll(element, Condition.TRUE));
        return all.build().byValue();
    }

    public Condition contains(Cases value) {
        return value.equalTo(new Cases(offers()));
    }

    /** From the last element to the first, so that the diagrams of the partial results share their lower parts. */
    Cases fold(Value last, java.util.function.BinaryOperator<Value> step) {
        Cases rest = Cases.of(last);
        for (Cases element : Lists.reverse(elements)) {
            Limits.requireFewValues(
                    (double) element.byValue().size() * rest.byValue().size());
            Cases.Builder next =
                    new Cases.Builder().addAll(rest, element.exists().not());
            for (Map.Entry<Value, Condition> before : rest.byValue().entrySet()) {
                element.byValue()
                        .forEach((value, condition) ->
                                next.add(step.apply(value, before.getKey()), condition.and(before.getValue())));
            }
            rest = next.build();
        }
        return rest;
    }

    private static Collection<Value> elementsOf(Value collection) {
        if (collection instanceof Value.Table table) {
            return table.entries().keySet();
        }
        return collection instanceof Value.Members set ? set.elements() : ((Value.Items) collection).elements();
    }

    /** For each bound, the condition that the bound is that one or an earlier one in the map's order. */
    private static TreeMap<Long, Condition> accumulate(Cases bounds, TreeMap<Long, Condition> sums, long shift) {
        bounds.byValue().forEach((bound, condition) -> sums.put(((Value.Whole) bound).value() + shift, condition));
        Condition sum = Condition.FALSE;
        for (Map.Entry<Long, Condition> bound : sums.entrySet()) {
            sum = sum.or(bound.getValue());
            bound.setValue(sum);
        }
        return sums;
    }
}
