package org.espalier.runtime.designs;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.espalier.engine.Context;
import org.espalier.runtime.reading.ValueReader;

/** One design of a structure, seen from one of its parts: what is chosen or given, as text by path. */
public final class Choices {
    private static final String ASPECT = "aspect";
    private static final String ABSENT = "absent";

    private final Map<String, String> settings;
    private final String prefix;
    private final boolean ofSubject;

    private Choices(Map<String, String> settings, String prefix, boolean ofSubject) {
        this.settings = settings;
        this.prefix = prefix;
        this.ofSubject = ofSubject;
    }

    /** The design that an experiment runs. */
    public static Choices ofSubject(Map<String, String> settings) {
        return new Choices(settings, "", true);
    }

    /** A pruning's design, from pieces that together are lines of {@code path=value}. */
    public static Choices ofPruning(String... pieces) {
        Map<String, String> settings = new HashMap<>();
        for (String line : String.join("", pieces).split("\n")) {
            String[] parts = line.split("=", 2);
            settings.put(parts[0], parts[parts.length - 1]);
        }
        return new Choices(settings, "", false);
    }

    /** The same design, seen from a component. */
    public Choices at(String name, long... indices) {
        return new Choices(settings, prefix + Overrides.step(name, indices) + ".", ofSubject);
    }

    public boolean has(String name) {
        return settings.containsKey(prefix + name);
    }

    /** The variant of a specialization, or whether an optional component is there. */
    public String label(String name) {
        return settings.getOrDefault(prefix + name, ABSENT);
    }

    public boolean is(String name, String label) {
        return label.equals(settings.get(prefix + name));
    }

    public boolean isAbsent(String component) {
        return is(component, ABSENT);
    }

    /** Whether an aspect that the part has is used. Without a choice of aspects, it is. */
    public boolean uses(String aspect) {
        return !has(ASPECT) || is(ASPECT, aspect);
    }

    public <T> T read(String name, ValueReader<T> reader, Context context) {
        return parse(settings.get(prefix + name), reader, context);
    }

    /** The part's path with a point after it, unless it lies in a pruning, which an experiment cannot reach into. */
    public Optional<String> prefixInSubject() {
        return ofSubject ? Optional.of(prefix) : Optional.empty();
    }

    /** Inside a list, a text is read with its quotes, so that no text can be taken for {@code none}. */
    static <T> T parse(String source, ValueReader<T> reader, Context context) {
        return ValueReader.listOf(reader).parse("[" + source + "]", context).first();
    }
}
