package org.espalier.runtime.values;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.espalier.engine.ModelException;

/** The methods of a list that leave it as it is. {@code collections.devs} documents them. */
public abstract sealed class Sequence<T> extends CopyOnWrite implements Iterable<T> permits ValueList {

    public abstract long size();

    public abstract T get(long index);

    public final boolean isEmpty() {
        return size() == 0;
    }

    public final T first() {
        requireElements("first");
        return get(0);
    }

    public final T last() {
        requireElements("last");
        return get(size() - 1);
    }

    public final boolean contains(T value) {
        return indexOf(value) >= 0;
    }

    public final long indexOf(T value) {
        for (long i = 0; i < size(); i++) {
            if (get(i).equals(value)) {
                return i;
            }
        }
        return -1;
    }

    public final ValueList<T> slice(long from, long to) {
        if (from < 0 || to < from || to > size()) {
            throw new ModelException("cannot slice from " + from + " to " + to + " in a list of size " + size());
        }
        ValueList<T> part = new ValueList<>();
        for (long i = from; i < to; i++) {
            part.add(share(get(i)));
        }
        return part;
    }

    public final ValueList<T> take(long count) {
        return slice(0, Math.min(ValueList.checkedCount(count), size()));
    }

    public final ValueList<T> drop(long count) {
        return slice(Math.min(ValueList.checkedCount(count), size()), size());
    }

    public final ValueList<T> plus(ValueList<T> other) {
        ValueList<T> both = slice(0, size());
        both.addAll(other);
        return both;
    }

    public final ValueList<T> reversed() {
        ValueList<T> reversed = new ValueList<>();
        forEach(value -> reversed.addFirst(share(value)));
        return reversed;
    }

    public final ValueList<T> sorted() {
        return sortedBy(value -> value);
    }

    public final <K> ValueList<T> sortedBy(Function<T, K> key) {
        // Each key is worked out once, since it may be costly or random.
        List<Map.Entry<K, T>> keyed = new ArrayList<>();
        forEach(value -> keyed.add(Map.entry(key.apply(value), value)));
        keyed.sort((a, b) -> compare(a.getKey(), b.getKey()));
        return ValueList.converting(keyed, Map.Entry::getValue);
    }

    public final String join(String separator) {
        StringJoiner joined = new StringJoiner(separator);
        forEach(value -> joined.add(Printing.text(value)));
        return joined.toString();
    }

    public final long sumInts() {
        long sum = 0;
        for (T value : this) {
            sum = Arithmetic.add(sum, (Long) value);
        }
        return sum;
    }

    public final double sumReals() {
        double sum = 0;
        for (T value : this) {
            sum += ((Number) value).doubleValue();
        }
        return sum;
    }

    public final double mean() {
        requireElements("mean");
        return sumReals() / size();
    }

    public final T min() {
        return extreme(value -> value, -1, "min");
    }

    public final T max() {
        return extreme(value -> value, 1, "max");
    }

    public final <K> T minBy(Function<T, K> key) {
        return extreme(key, -1, "minBy");
    }

    public final <K> T maxBy(Function<T, K> key) {
        return extreme(key, 1, "maxBy");
    }

    public final <R> ValueList<R> map(Function<T, R> transform) {
        return ValueList.converting(this, transform);
    }

    public final <R> ValueList<R> flatMap(Function<T, ValueList<R>> transform) {
        ValueList<R> all = new ValueList<>();
        forEach(value -> all.addAll(transform.apply(value)));
        return all;
    }

    public final ValueList<T> filter(Function<T, Boolean> test) {
        ValueList<T> kept = new ValueList<>();
        for (T value : this) {
            if (test.apply(value)) {
                kept.add(share(value));
            }
        }
        return kept;
    }

    public final <R> R fold(R initial, BiFunction<R, T, R> combine) {
        R result = initial;
        for (T value : this) {
            result = combine.apply(result, value);
        }
        return result;
    }

    public final Optional<T> find(Function<T, Boolean> test) {
        for (T value : this) {
            if (test.apply(value)) {
                return Optional.of(share(value));
            }
        }
        return Optional.empty();
    }

    public final long count(Function<T, Boolean> test) {
        return fold(0L, (count, value) -> test.apply(value) ? count + 1 : count);
    }

    public final boolean any(Function<T, Boolean> test) {
        return find(test).isPresent();
    }

    public final boolean all(Function<T, Boolean> test) {
        return !any(value -> !test.apply(value));
    }

    public final ValueSet<T> toSet() {
        return ValueSet.copyOf(this);
    }

    /** A copy for Java code, with each element converted. */
    public final <R> List<R> toJava(Function<T, R> conversion) {
        List<R> copy = new ArrayList<>();
        forEach(value -> copy.add(conversion.apply(share(value))));
        return Collections.unmodifiableList(copy);
    }

    @Override
    public final Iterator<T> iterator() {
        return new Iterator<>() {
            private long next;

            @Override
            public boolean hasNext() {
                return next < size();
            }

            @Override
            public T next() {
                return get(next++);
            }
        };
    }

    final void requireElements(String method) {
        if (isEmpty()) {
            throw new ModelException(method + "() of an empty list");
        }
    }

    private <K> T extreme(Function<T, K> key, int sign, String method) {
        requireElements(method);
        T best = get(0);
        K bestKey = key.apply(best);
        for (long i = 1; i < size(); i++) {
            K candidate = key.apply(get(i));
            if (Integer.signum(compare(candidate, bestKey)) == sign) {
                best = get(i);
                bestKey = candidate;
            }
        }
        return best;
    }

    // The type checker admits only keys of an ordered type.
    @SuppressWarnings("unchecked")
    private static <K> int compare(K a, K b) {
        return ((Comparable<K>) a).compareTo(b);
    }
}
