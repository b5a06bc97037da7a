package org.espalier.debug.snapshots;

import java.lang.reflect.Array;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.espalier.runtime.values.CopyOnWrite;

/**
 * The contents of all objects that a root leads to. Restoring writes them back into the same objects, so the lambdas
 * of couplings, which cannot be copied, stay valid. Fields are kept by column, and a column or an array that has not
 * changed is shared with the snapshot before.
 */
public final class Snapshot {
    final Map<Class<?>, Table> tables = new HashMap<>();
    final Map<Object, Copy> arrays = new IdentityHashMap<>();
    final Map<Object, Copy> containers = new IdentityHashMap<>();
    private long allBytes;
    private long ownBytes;

    /** A column, or the contents of an array or a container, with the bytes that it and its values hold. */
    record Copy(Object array, long bytes) {
        /** Stands for the earlier copy of something that is new. */
        static final Copy NONE = new Copy(null, 0);
    }

    /** The objects of one class, with a column for each field that can change. */
    record Table(Copy objects, List<Copy> columns) {
        Object[] owners() {
            return (Object[]) objects.array();
        }
    }

    Snapshot() {}

    public void restore() {
        try {
            for (Map.Entry<Class<?>, Table> table : tables.entrySet()) {
                Columns.write(
                        Shape.of(table.getKey()).changing(),
                        table.getValue().owners(),
                        table.getValue().columns().stream().map(Copy::array).toList());
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
        arrays.forEach((array, copy) -> System.arraycopy(copy.array(), 0, array, 0, Array.getLength(array)));
        refill(false);
        refill(true);
    }

    long allBytes() {
        return allBytes + bookkeeping();
    }

    /** What it holds beyond the snapshot that was taken before it. */
    long ownBytes() {
        return ownBytes + bookkeeping();
    }

    /** Takes over what it may have shared with the snapshot before it, which is dropped. */
    void inherit(Snapshot dropped) {
        ownBytes = Math.min(allBytes, ownBytes + dropped.ownBytes);
    }

    /** Weighs an array that nobody else changes, and gives the earlier copy if that is the same. */
    Copy keep(Object array, Copy before) {
        if (array == before.array() || Columns.same(array, before.array())) {
            allBytes += before.bytes();
            return before;
        }
        long bytes = Columns.bytesOf(array);
        ownBytes += bytes;
        if (array instanceof Object[] references) {
            bytes += weighValues(references, before.array() instanceof Object[] old ? old : new Object[0]);
        }
        allBytes += bytes;
        return new Copy(array, bytes);
    }

    private long bookkeeping() {
        return 2L * Weights.OBJECT * (8 * tables.size() + arrays.size() + containers.size());
    }

    private void refill(boolean lookingAtContents) {
        containers.forEach((container, contents) -> {
            if (Containers.looksAtContents(container) == lookingAtContents) {
                Containers.refill(container, contents.array());
            }
        });
    }

    private long weighValues(Object[] references, Object[] before) {
        long all = 0;
        for (int i = 0; i < references.length; i++) {
            Object value = references[i];
            boolean isValue = value instanceof CopyOnWrite || value instanceof Optional || value instanceof Number;
            if (isValue || value instanceof String && (i == 0 || value != references[i - 1])) {
                long weight = Weights.of(value);
                all += weight;
                ownBytes += i < before.length ? Weights.beyond(value, before[i], weight) : weight;
            }
        }
        return all;
    }
}
