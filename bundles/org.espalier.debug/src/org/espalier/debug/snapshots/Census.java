package org.espalier.debug.snapshots;

import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.espalier.runtime.values.CopyOnWrite;

/**
 * Finds all that a root leads to and that can change. It marks the language's values as shared, which freezes them. It
 * can be brought up to date by following the references that have changed, and then keeps what has become garbage.
 */
final class Census {
    private static final String ENGINE = "org.espalier.engine";

    /** For each object, the class whose field led to it. */
    private final Map<Object, Class<?>> holders;

    private final Map<Class<?>, List<Object>> objects = new HashMap<>();
    private final List<Object> arrays = new ArrayList<>();
    private final List<Object> containers = new ArrayList<>();
    private final Object[] recent = new Object[64];
    private final Deque<Object> pending = new ArrayDeque<>();

    Census(Object root, int expected) throws OutOfReachException, IllegalAccessException {
        holders = new IdentityHashMap<>(expected + expected / 8);
        meet(root, root.getClass(), 0);
        explorePending();
    }

    int size() {
        return holders.size();
    }

    /** Adds what a column of a field leads to, where it differs from an earlier one. */
    void followField(Field field, Object column, Object earlier) throws OutOfReachException, IllegalAccessException {
        followChanges(column, earlier, field.getDeclaringClass());
    }

    /** The same for the contents of an array or a container. */
    void followContents(Object owner, Object contents, Object earlier)
            throws OutOfReachException, IllegalAccessException {
        followChanges(contents, earlier, holders.get(owner));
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

    private void followChanges(Object array, Object earlier, Class<?> holder)
            throws OutOfReachException, IllegalAccessException {
        if (array instanceof Object[] references && earlier instanceof Object[] old) {
            for (int i = 0; i < references.length; i++) {
                if (i >= old.length || references[i] != old[i]) {
                    meet(references[i], holder, 0);
                }
            }
            explorePending();
        }
    }

    private void explorePending() throws OutOfReachException, IllegalAccessException {
        while (!pending.isEmpty()) {
            explore(pending.remove());
        }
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
        } else if (sort != Shape.Sort.LEAF && holders.putIfAbsent(object, holder) == null) {
            pending.add(object);
        }
    }

    private void explore(Object object) throws OutOfReachException, IllegalAccessException {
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
                meetAll(object, holders.get(object));
            }
            case VIEW -> meetAll(Containers.contentsOf(object), holders.get(object));
            default -> {
                containers.add(object);
                meetAll(Containers.contentsOf(object), holders.get(object));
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
