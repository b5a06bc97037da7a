package org.espalier.debug.snapshots;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.espalier.debug.snapshots.Snapshot.Copy;
import org.espalier.debug.snapshots.Snapshot.Table;

/**
 * Takes snapshots. Finding the objects costs more than copying them, so it keeps its census from one to the next, until
 * the snapshots have grown by a quarter: that may be garbage.
 */
final class Camera {
    private Census census;
    private Snapshot last;
    private long bytesAtCensus;

    /** Shares what has not changed with an earlier snapshot. */
    Snapshot take(Object root, Snapshot earlier) throws OutOfReachException {
        try {
            if (earlier == last && last.allBytes() < bytesAtCensus + bytesAtCensus / 4) {
                last = copy(earlier, updateCensus());
            } else {
                census = new Census(root, census == null ? 0 : census.size());
                last = copy(earlier, Map.of());
                bytesAtCensus = last.allBytes();
            }
            return last;
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Gives the columns that it has read, of the classes that have no new objects. */
    private Map<Class<?>, List<Object>> updateCensus() throws OutOfReachException, IllegalAccessException {
        Map<Class<?>, List<Object>> read = new HashMap<>();
        for (Map.Entry<Class<?>, Table> table : last.tables.entrySet()) {
            List<Field> fields = Shape.of(table.getKey()).changing();
            List<Object> columns = Columns.read(fields, table.getValue().owners());
            for (int i = 0; i < fields.size(); i++) {
                census.followField(
                        fields.get(i),
                        columns.get(i),
                        table.getValue().columns().get(i).array());
            }
            read.put(table.getKey(), columns);
        }
        for (Map.Entry<Object, Copy> array : last.arrays.entrySet()) {
            census.followContents(
                    array.getKey(), array.getKey(), array.getValue().array());
        }
        for (Map.Entry<Object, Copy> container : last.containers.entrySet()) {
            census.followContents(
                    container.getKey(),
                    Containers.contentsOf(container.getKey()),
                    container.getValue().array());
        }
        read.keySet()
                .removeIf(type -> census.objects().get(type).size()
                        > last.tables.get(type).owners().length);
        return read;
    }

    private Snapshot copy(Snapshot earlier, Map<Class<?>, List<Object>> read) throws IllegalAccessException {
        Snapshot snapshot = new Snapshot();
        for (Map.Entry<Class<?>, List<Object>> group : census.objects().entrySet()) {
            Class<?> type = group.getKey();
            Table before = earlier.tables.get(type);
            Object[] owners =
                    read.containsKey(type) ? before.owners() : group.getValue().toArray();
            List<Copy> columns = new ArrayList<>();
            for (Object column : read.containsKey(type)
                    ? read.get(type)
                    : Columns.read(Shape.of(type).changing(), owners)) {
                columns.add(snapshot.keep(
                        column, before == null ? Copy.NONE : before.columns().get(columns.size())));
            }
            snapshot.tables.put(
                    type, new Table(snapshot.keep(owners, before == null ? Copy.NONE : before.objects()), columns));
        }
        for (Object array : census.arrays()) {
            Copy before = earlier.arrays.getOrDefault(array, Copy.NONE);
            snapshot.arrays.put(
                    array,
                    snapshot.keep(
                            Columns.same(array, before.array()) ? before.array() : Columns.copyOf(array), before));
        }
        for (Object container : census.containers()) {
            Copy before = earlier.containers.getOrDefault(container, Copy.NONE);
            snapshot.containers.put(container, snapshot.keep(Containers.contentsOf(container), before));
        }
        return snapshot;
    }
}
