package org.espalier.runtime.designs;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.espalier.engine.Context;
import org.espalier.engine.Coupled;
import org.espalier.runtime.reading.ValueReader;

/**
 * The values that an experiment gives to parameters of the models inside its subject. Those are made by their parents,
 * which know nothing of the experiment, so the values belong to the thread that builds and runs the simulation.
 */
public final class Overrides {
    private static final ThreadLocal<Map<Pattern, String>> CURRENT = ThreadLocal.withInitial(Map::of);

    private Overrides() {}

    /** Does some work with values by path, in which {@code [*]} stands for any member. The first that fits counts. */
    public static <T> T during(Map<String, String> values, Supplier<T> work) {
        Map<Pattern, String> patterns = new LinkedHashMap<>();
        values.forEach((path, value) -> patterns.put(
                Pattern.compile(Arrays.stream(path.split("\\[\\*]", -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining("\\[[^]]*]"))),
                value));
        CURRENT.set(patterns);
        try {
            return work.get();
        } finally {
            CURRENT.remove();
        }
    }

    /** The path of a component that is about to be made, with a point after it. */
    public static Optional<String> prefixOf(Coupled owner, String name, long... indices) {
        return Optional.of(pathOf(owner, name, indices) + ".");
    }

    /** The path below the root of a component that is about to be made. */
    public static String pathOf(Coupled owner, String name, long... indices) {
        String path = owner.path() + "." + step(name, indices);
        return path.substring(path.indexOf('.') + 1);
    }

    public static <T> T orElse(
            Optional<String> prefix, String parameter, ValueReader<T> reader, Context context, T usual) {
        for (Map.Entry<Pattern, String> given : CURRENT.get().entrySet()) {
            if (prefix.isPresent()
                    && given.getKey().matcher(prefix.get() + parameter).matches()) {
                return Choices.parse(given.getValue(), reader, context);
            }
        }
        return usual;
    }

    static String step(String name, long... indices) {
        return indices.length == 0 ? name : name + Arrays.toString(indices);
    }
}
