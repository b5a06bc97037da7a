package org.espalier.debug.snapshots;

import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.espalier.runtime.values.CopyOnWrite;

/** Finds all that a root leads to and that can change. It marks the language's values as shared, which freezes them. */
final class Census {
    private static final String ENGINE = "org.espalier.engine";

    private final Set<Object> seen;
    private final Map<Class<?>, List<Object>> objects = new HashMap<>();
    private final List<Object> arrays = new ArrayList<>();
    private final List<Object> containers = new ArrayList<>();
    private final Object[] recent = new Object[64];
    private final Deque<Object> pending = new ArrayDeque<>();

    /** For each pending object, the class whose field led to it. */
    private final Deque<Class<?>> holders = new ArrayDeque<>();

    Census(Object root, int expected) throws OutOfReachException, IllegalAccessException {
        seen = Collections.newSetFromMap(new IdentityHashMap<>(expected + expected / 8));
        meet(root, root.getClass(), 0);
        while (!pending.isEmpty()) {
            explore(pending.remove(), holders.remove());
        }
    }

    /** By class. */
    Map<Class<?>, List<Object>> objects() {
        return objects;
    }

    List<Object> arrays() {
        return arrays;
    }

    List<Object> containers() {
        return containers;
    }

    private void meet(Object object, Class<?> holder, int fieldNumber) throws OutOfReachException {
        // Of the many components of a large model, most refer to the same few objects.
        int slot = object == null ? 0 : holder.hashCode() + fieldNumber & recent.length - 1;
        if (object == null || object instanceof String || recent[slot] == object) {
            return;
        }
        recent[slot] = object;
        Shape.Sort sort = Shape.of(object.getClass()).sort();
        if (sort == Shape.Sort.FOREIGN
                || sort == Shape.Sort.UNORDERED && !holder.getPackageName().startsWith(ENGINE)) {
            throw new OutOfReachException(holder, object.getClass());
        }
        if (sort == Shape.Sort.VALUE) {
            CopyOnWrite.share(object);
        } else if (sort != Shape.Sort.LEAF && seen.add(object)) {
            pending.add(object);
            holders.add(holder);
        }
    }

    private void explore(Object object, Class<?> holder) throws OutOfReachException, IllegalAccessException {
        Shape shape = Shape.of(object.getClass());
        switch (shape.sort()) {
            case OBJECT -> {
                objects.computeIfAbsent(object.getClass(), unused -> new ArrayList<>())
                        .add(object);
                List<Field> fields = shape.references();
                for (int i = 0; i < fields.size(); i++) {
                    meet(fields.get(i).get(object), fields.get(i).getDeclaringClass(), i);
                }
            }
            case ARRAY -> {
                arrays.add(object);
                meetAll(object, holder);
            }
            case VIEW -> meetAll(Containers.contentsOf(object), holder);
            default -> {
                containers.add(object);
                meetAll(Containers.contentsOf(object), holder);
            }
        }
    }

    private void meetAll(Object array, Class<?> holder) throws OutOfReachException {
        if (array instanceof Object[] elements) {
            for (Object element : elements) {
                meet(element, holder, 0);
            }
        }
    }
}
