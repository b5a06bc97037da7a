package org.espalier.debug.snapshots;

import java.lang.reflect.Array;
import java.util.ArrayList;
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
    private final Map<Class<?>, Table> tables = new HashMap<>();
    private final Map<Object, Object> arrays = new IdentityHashMap<>();
    private final Map<Object, Object> containers = new IdentityHashMap<>();
    private long allBytes;
    private long ownBytes;
    private long valueBytes;

    /** The objects of one class, with a column for each field that can change. */
    private record Table(Object[] owners, List<Object> columns) {}

    private Snapshot() {}

    /** Takes the snapshot that was taken last, or null. */
    public static Snapshot of(Object root, Snapshot earlier) throws OutOfReachException {
        try {
            Snapshot snapshot = new Snapshot();
            Snapshot before = earlier == null ? new Snapshot() : earlier;
            snapshot.record(
                    new Census(
                            root,
                            before.tables.values().stream()
                                            .mapToInt(table -> table.owners().length)
                                            .sum()
                                    + before.arrays.size()
                                    + before.containers.size()),
                    before);
            return snapshot;
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    public void restore() {
        try {
            for (Map.Entry<Class<?>, Table> table : tables.entrySet()) {
                Columns.write(
                        Shape.of(table.getKey()).changing(),
                        table.getValue().owners(),
                        table.getValue().columns());
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
        arrays.forEach((array, copy) -> System.arraycopy(copy, 0, array, 0, Array.getLength(copy)));
        refill(false);
        refill(true);
    }

    /** What it holds beyond the snapshot that was taken before it. */
    long ownBytes() {
        return ownBytes;
    }

    /** The bytes of the values that it was the first to share. The model copies those when it next changes them. */
    long valueBytes() {
        return valueBytes;
    }

    /** Takes over what it may have shared with the snapshot before it, which is dropped. */
    void inherit(Snapshot dropped) {
        ownBytes = Math.min(allBytes, ownBytes + dropped.ownBytes);
    }

    private void refill(boolean lookingAtContents) {
        containers.forEach((container, contents) -> {
            if (Containers.looksAtContents(container) == lookingAtContents) {
                Containers.refill(container, contents);
            }
        });
    }

    private void record(Census census, Snapshot earlier) throws IllegalAccessException {
        for (Map.Entry<Class<?>, List<Object>> group : census.objects().entrySet()) {
            Table before = earlier.tables.get(group.getKey());
            Object[] owners = (Object[]) keep(group.getValue().toArray(), before == null ? null : before.owners());
            List<Object> columns = new ArrayList<>();
            for (Object column : Columns.read(Shape.of(group.getKey()).changing(), owners)) {
                columns.add(
                        keep(column, before == null ? null : before.columns().get(columns.size())));
            }
            tables.put(group.getKey(), new Table(owners, columns));
        }
        for (Object array : census.arrays()) {
            Object before = earlier.arrays.get(array);
            arrays.put(array, keep(Columns.same(array, before) ? before : Columns.copyOf(array), before));
        }
        for (Object container : census.containers()) {
            containers.put(container, keep(Containers.contentsOf(container), earlier.containers.get(container)));
        }
        long bookkeeping = (long) Weights.OBJECT * (8 * tables.size() + arrays.size() + containers.size());
        allBytes += bookkeeping;
        ownBytes += bookkeeping;
    }

    /** Weighs an array, and gives the earlier one if that is the same. */
    private Object keep(Object array, Object before) {
        boolean same = array == before || Columns.same(array, before);
        allBytes += Columns.bytesOf(array);
        ownBytes += same ? 0 : Columns.bytesOf(array);
        if (array instanceof Object[] references) {
            weighValues(references, before instanceof Object[] old ? old : new Object[0]);
        }
        return same ? before : array;
    }

    private void weighValues(Object[] references, Object[] before) {
        for (int i = 0; i < references.length; i++) {
            Object value = references[i];
            boolean isValue = value instanceof CopyOnWrite || value instanceof Optional || value instanceof Number;
            if (isValue || value instanceof String && (i == 0 || value != references[i - 1])) {
                long weight = Weights.of(value);
                allBytes += weight;
                long own = i < before.length ? Weights.beyond(value, before[i], weight) : weight;
                ownBytes += own;
                valueBytes += own;
            }
        }
    }
}
