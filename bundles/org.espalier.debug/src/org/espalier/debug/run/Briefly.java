package org.espalier.debug.run;

import java.util.Collection;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Consumer;
import org.espalier.engine.Signal;
import org.espalier.runtime.values.Composite;
import org.espalier.runtime.values.Printing;
import org.espalier.runtime.values.ValueList;
import org.espalier.runtime.values.ValueMap;
import org.espalier.runtime.values.ValueSet;

/** Prints the beginning of a value, in a time that does not depend on its size. */
public final class Briefly {
    private static final int LONGEST = 200;

    private final StringBuilder out = new StringBuilder();

    private Briefly() {}

    public static <T> String of(T value) {
        Briefly printer = new Briefly();
        printer.append(value);
        return printer.out.length() > LONGEST ? printer.out.substring(0, LONGEST) + "…" : printer.out.toString();
    }

    private <T> void append(T value) {
        if (value instanceof Optional<?> optional && optional.isPresent()) {
            append(optional.get());
        } else if (value instanceof ValueMap<?, ?> map) {
            appendMap(map);
        } else if (value instanceof ValueSet<?> set) {
            appendAll(set, "{", "}", this::append);
        } else if (value instanceof ValueList<?> || value instanceof Collection<?>) {
            appendAll(
                    (Iterable<?>) value,
                    "[",
                    "]",
                    element -> append(element == Signal.SIGNAL ? new StringBuilder("signal") : element));
        } else if (value instanceof Composite composite
                && !composite.fieldNames().isEmpty()) {
            Iterator<?> values = composite.fieldValues().iterator();
            appendAll(composite.fieldNames(), composite.name() + "(", ")", name -> {
                out.append(name).append('=');
                append(values.next());
            });
        } else if (value instanceof String text) {
            out.append(Printing.quoted(text.substring(0, Math.min(text.length(), LONGEST))));
        } else {
            out.append(Printing.quoted(value));
        }
    }

    private <K, V> void appendMap(ValueMap<K, V> map) {
        appendAll(map, "{", "}", key -> {
            append(key);
            out.append(": ");
            append(map.at(key));
        });
    }

    private <T> void appendAll(Iterable<T> parts, String open, String close, Consumer<T> each) {
        out.append(open);
        for (Iterator<T> rest = parts.iterator(); rest.hasNext() && out.length() <= LONGEST; ) {
            each.accept(rest.next());
            out.append(rest.hasNext() ? ", " : "");
        }
        out.append(close);
    }
}
