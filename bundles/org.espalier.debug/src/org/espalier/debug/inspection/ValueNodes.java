package org.espalier.debug.inspection;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.espalier.debug.run.Briefly;
import org.espalier.engine.Signal;
import org.espalier.runtime.values.Composite;
import org.espalier.runtime.values.Printing;
import org.espalier.runtime.values.ValueList;
import org.espalier.runtime.values.ValueMap;
import org.espalier.runtime.values.ValueSet;

/** Unfolds the language's values. */
public final class ValueNodes {
    private ValueNodes() {}

    /** Takes the type as it is declared, or an empty text to tell it from the value. */
    public static Node of(
            String name, Supplier<?> source, String type, String expression, Optional<Node.StatePart> place) {
        return new Located(source, expression, place).node(name, source.get(), type);
    }

    private record Located(Supplier<?> source, String expression, Optional<Node.StatePart> place) {
        <T> Node node(String name, T value, String type) {
            String text = value == null ? "(no value yet)" : value == Signal.SIGNAL ? "signal" : Briefly.of(value);
            boolean cutShort = text.endsWith("…") && value instanceof Iterable;
            return new Node(
                    name,
                    cutShort ? sizeOf(value) + " in all: " + text : text,
                    type.isEmpty() ? typeOf(value) : type,
                    expression,
                    place,
                    listing(value));
        }

        private <T> Optional<Node.Listing> listing(T value) {
            if (value instanceof Optional<?> optional && optional.isPresent()) {
                return below(".get()", false, whole -> ((Optional<?>) whole).orElseThrow())
                        .listing(optional.get());
            }
            long size = sizeOf(value);
            return size == 0
                    ? Optional.empty()
                    : Optional.of(new Node.Listing((int) size, !(value instanceof Composite), this::slice));
        }

        private List<Node> slice(int from, int to) {
            Object value = source.get();
            List<Node> nodes = new ArrayList<>();
            Iterator<?> elements = value instanceof ValueList<?> || value instanceof Composite
                    ? Collections.emptyIterator()
                    : Iterables.skip((Iterable<?>) value, from).iterator();
            for (int index = from; index < Math.min(to, sizeOf(value)); index++) {
                nodes.add(elements.hasNext() ? member(value, index, elements.next()) : part(value, index));
            }
            return nodes;
        }

        private <T> Node part(T value, int index) {
            if (value instanceof Composite composite) {
                String field = composite.fieldNames().get(index);
                return below(
                                composite.isCase() ? null : "." + field,
                                true,
                                whole -> ((Composite) whole).fieldValues().get(index))
                        .node(field, composite.fieldValues().get(index), "");
            }
            return below("[" + index + "]", true, whole -> ((ValueList<?>) whole).get(index))
                    .node("[" + index + "]", ((ValueList<?>) value).get(index), "");
        }

        private <T, E> Node member(T value, int index, E element) {
            if (value instanceof ValueMap<?, ?> map) {
                return below(
                                "[" + Printing.quoted(element) + "]",
                                true,
                                whole -> entry((ValueMap<?, ?>) whole, element))
                        .node("[" + Briefly.of(element) + "]", entry(map, element), "");
            }
            return below(null, false, whole -> element).node("[" + index + "]", element, "");
        }

        /** A step is null if no expression takes it. */
        private Located below(String step, boolean assignable, Function<Object, ?> part) {
            return new Located(
                    () -> part.apply(source.get()),
                    step == null || expression.isEmpty() ? "" : expression + step,
                    place.map(whole -> whole.below(assignable ? step : null)));
        }
    }

    @SuppressWarnings("unchecked") // The key came out of this map.
    private static <K, V, E> V entry(ValueMap<K, V> map, E key) {
        return map.at((K) key);
    }

    private static <T> long sizeOf(T value) {
        if (value instanceof ValueList<?> list) {
            return list.size();
        }
        if (value instanceof ValueSet<?> set) {
            return set.size();
        }
        if (value instanceof ValueMap<?, ?> map) {
            return map.size();
        }
        if (value instanceof Collection<?> collection) {
            return collection.size();
        }
        return value instanceof Composite composite ? composite.fieldNames().size() : 0;
    }

    private static <T> String typeOf(T value) {
        if (value instanceof Composite composite) {
            return composite.name();
        }
        String name = value == null ? "" : value.getClass().getSimpleName();
        return switch (name) {
            case "Long" -> "int";
            case "Double" -> "real";
            case "Boolean" -> "bool";
            case "String" -> "text";
            default -> name.replaceFirst("^Value", "");
        };
    }
}
