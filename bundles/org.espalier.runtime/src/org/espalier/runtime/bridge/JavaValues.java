package org.espalier.runtime.bridge;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.espalier.engine.ModelException;
import org.espalier.runtime.values.CopyOnWrite;
import org.espalier.runtime.values.ValueMap;
import org.espalier.runtime.values.ValueSet;

/** Converts values on their way to and from Java code. Both sides get copies, so neither can change the other's. */
public final class JavaValues {
    private JavaValues() {}

    public static <T> T present(T value) {
        if (value == null) {
            throw new ModelException("Java code gave null; use an Optional for a value that may be missing");
        }
        return value;
    }

    public static <T, J> Set<J> toJava(ValueSet<T> set, Function<T, J> elements) {
        return Collections.unmodifiableSet(new LinkedHashSet<>(set.toList().toJava(elements)));
    }

    public static <K, V, A, B> Map<A, B> toJava(ValueMap<K, V> map, Function<K, A> keys, Function<V, B> values) {
        Map<A, B> copy = new LinkedHashMap<>();
        map.keys().forEach(key -> copy.put(keys.apply(key), values.apply(CopyOnWrite.share(map.at(key)))));
        return Collections.unmodifiableMap(copy);
    }

    public static <A, B, K, V> ValueMap<K, V> fromJava(Map<A, B> map, Function<A, K> keys, Function<B, V> values) {
        return ValueMap.copyOf(map.entrySet().stream()
                .map(entry -> Map.entry(keys.apply(entry.getKey()), values.apply(entry.getValue())))
                .toList());
    }

    /** The constant of another enum with the same name, whatever its case and underscores. */
    public static <E extends Enum<E>> E counterpart(String name, Class<E> other, Function<E, String> naming) {
        for (E constant : other.getEnumConstants()) {
            if (naming.apply(constant).replace("_", "").equalsIgnoreCase(name.replace("_", ""))) {
                return constant;
            }
        }
        throw new ModelException(other.getSimpleName() + " has no constant for '" + name + "'");
    }

    /** What a Java function threw, as a failure of the model. */
    public static RuntimeException failure(Exception thrown) {
        if (thrown instanceof RuntimeException unchecked) {
            return unchecked;
        }
        ModelException failure = new ModelException(thrown.toString());
        failure.initCause(thrown);
        return failure;
    }
}
