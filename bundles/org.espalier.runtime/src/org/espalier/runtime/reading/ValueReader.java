package org.espalier.runtime.reading;

import java.util.Optional;
import org.espalier.engine.Context;
import org.espalier.engine.Signal;
import org.espalier.runtime.values.ValueList;
import org.espalier.runtime.values.ValueMap;
import org.espalier.runtime.values.ValueSet;

/**
 * Reads values of one type from the form in which they print.
 *
 * @param <T> the Java type of the values
 */
@FunctionalInterface
public interface ValueReader<T> {
    ValueReader<Long> INT = ValueScanner::readInt;
    ValueReader<Double> REAL = ValueScanner::readReal;
    ValueReader<Boolean> BOOL = in -> in.readOneOfIgnoringCase("true", "false") == 0;
    ValueReader<String> TEXT = ValueScanner::readText;
    ValueReader<Signal> SIGNAL = in -> {
        in.skipRest();
        return Signal.SIGNAL;
    };

    T read(ValueScanner in);

    /** Reads a text that holds one value and nothing else. The context serves fields' default values. */
    default T parse(String text, Context context) {
        ValueScanner in = new ValueScanner(text, context);
        T value = read(in);
        in.expectEnd();
        return value;
    }

    static <T> ValueReader<ValueList<T>> listOf(ValueReader<T> element) {
        return in -> {
            ValueList<T> list = new ValueList<>();
            in.readAll('[', ']', () -> list.add(element.read(in)));
            return list;
        };
    }

    static <T> ValueReader<ValueSet<T>> setOf(ValueReader<T> element) {
        return in -> {
            ValueSet<T> set = new ValueSet<>();
            in.readAll('{', '}', () -> set.add(element.read(in)));
            return set;
        };
    }

    static <K, V> ValueReader<ValueMap<K, V>> mapOf(ValueReader<K> keys, ValueReader<V> values) {
        return in -> {
            ValueMap<K, V> map = new ValueMap<>();
            in.readAll('{', '}', () -> {
                K key = keys.read(in);
                in.expect(':');
                map.put(key, values.read(in));
            });
            return map;
        };
    }

    static <T> ValueReader<Optional<T>> optionalOf(ValueReader<T> element) {
        return in -> in.acceptNone() ? Optional.empty() : Optional.of(element.read(in));
    }
}
