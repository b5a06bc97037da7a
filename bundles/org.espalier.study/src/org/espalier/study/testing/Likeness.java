package org.espalier.study.testing;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import org.espalier.runtime.values.Composite;
import org.espalier.runtime.values.ValueList;
import org.espalier.runtime.values.ValueMap;

/** Equality of the language's values, with numbers that may be a little apart. */
record Likeness(double tolerance) {
    <T> boolean test(T first, T second) {
        if (first.equals(second) || tolerance == 0) {
            return first.equals(second);
        }
        if (first instanceof Number a && second instanceof Number b) {
            return Math.abs(a.doubleValue() - b.doubleValue()) <= tolerance;
        }
        if (first instanceof Composite a && second instanceof Composite b) {
            return a.name().equals(b.name()) && inOrder(a.fieldValues(), b.fieldValues());
        }
        if (first instanceof Optional<?> a && second instanceof Optional<?> b) {
            return inOrder(a.stream().toList(), b.stream().toList());
        }
        if (first instanceof ValueMap<?, ?> a && second instanceof ValueMap<?, ?> b) {
            return byKey(entriesOf(a), entriesOf(b));
        }
        return first instanceof ValueList<?> a && second instanceof ValueList<?> b && inOrder(a, b);
    }

    private boolean inOrder(Iterable<?> first, Iterable<?> second) {
        Iterator<?> others = second.iterator();
        for (Iterator<?> own = first.iterator(); own.hasNext(); ) {
            if (!others.hasNext() || !test(own.next(), others.next())) {
                return false;
            }
        }
        return !others.hasNext();
    }

    private boolean byKey(Map<?, ?> first, Map<?, ?> second) {
        return first.keySet().equals(second.keySet())
                && first.keySet().stream().allMatch(key -> test(first.get(key), second.get(key)));
    }

    private static <K, V> Map<K, V> entriesOf(ValueMap<K, V> map) {
        Map<K, V> entries = new HashMap<>();
        map.forEach(key -> entries.put(key, map.at(key)));
        return entries;
    }
}
