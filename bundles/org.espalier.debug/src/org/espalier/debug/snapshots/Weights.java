package org.espalier.debug.snapshots;

import java.util.List;
import java.util.Optional;
import org.espalier.runtime.values.Composite;
import org.espalier.runtime.values.ValueList;
import org.espalier.runtime.values.ValueMap;
import org.espalier.runtime.values.ValueSet;

/** Estimates in constant time the bytes that a value holds. Of a collection, it weighs one element. */
public final class Weights {
    /** A small object. */
    static final int OBJECT = 24;

    private static final int HASH_ENTRY = 48;
    private static final int DEEPEST = 4;

    private Weights() {}

    public static <T> long of(T value) {
        return of(value, 0);
    }

    /** The part of a value's weight that an earlier one does not share. A list that has grown shares its elements. */
    static <T> long beyond(T value, T earlier, long weight) {
        if (value instanceof ValueList<?> list
                && earlier instanceof ValueList<?> old
                && list != old
                && !old.isEmpty()
                && old.size() <= list.size()
                && old.first() == list.first()
                && old.last() == list.get(old.size() - 1)) {
            return weight - old.size() * of(list.last(), 1);
        }
        return value == earlier ? 0 : weight;
    }

    private static <T> long of(T value, int depth) {
        if (value instanceof String text) {
            return 2 * OBJECT + text.length();
        }
        if (depth == DEEPEST) {
            return OBJECT;
        }
        if (value instanceof ValueList<?> list && !list.isEmpty()) {
            return OBJECT + list.size() * (Long.BYTES + of(list.last(), depth + 1));
        }
        if (value instanceof ValueSet<?> set && !set.isEmpty()) {
            return OBJECT + set.size() * (HASH_ENTRY + of(set.iterator().next(), depth + 1));
        }
        if (value instanceof ValueMap<?, ?> map && !map.isEmpty()) {
            return OBJECT + map.size() * (HASH_ENTRY + ofFirstEntry(map, depth + 1));
        }
        if (value instanceof Optional<?> optional && optional.isPresent()) {
            return OBJECT + of(optional.get(), depth);
        }
        return value instanceof Composite composite ? ofAll(composite.fieldValues(), depth + 1) : OBJECT;
    }

    private static <K, V> long ofFirstEntry(ValueMap<K, V> map, int depth) {
        K key = map.iterator().next();
        return of(key, depth) + of(map.at(key), depth);
    }

    private static <T> long ofAll(List<T> values, int depth) {
        long sum = OBJECT;
        for (T value : values) {
            sum += of(value, depth);
        }
        return sum;
    }
}
