package org.espalier.runtime.builtins;

import java.util.Optional;
import java.util.function.Function;
import org.espalier.engine.ModelException;
import org.espalier.runtime.values.CopyOnWrite;

/** Implements the methods of optional values in {@code collections.devs}. */
public final class OptionalFunctions {
    private OptionalFunctions() {}

    public static boolean isPresent(Optional<?> self) {
        return self.isPresent();
    }

    public static boolean isEmpty(Optional<?> self) {
        return self.isEmpty();
    }

    public static <T> T get(Optional<T> self) {
        if (self.isEmpty()) {
            throw new ModelException("get() of none");
        }
        return self.get();
    }

    public static <T> T orElse(Optional<T> self, T other) {
        return self.orElse(other);
    }

    public static <T, R> Optional<R> map(Optional<T> self, Function<T, R> transform) {
        return self.map(transform).map(CopyOnWrite::share);
    }
}
