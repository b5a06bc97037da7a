package org.espalier.debug.snapshots;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;

/** Moves one field of many objects to and from an array, and does for arrays of any type what Java does for each. */
final class Columns {
    /** This many objects stay in the cache while each of their fields has its turn. */
    private static final int BATCH = 256;

    private interface Transfer {
        void run(Field field, Object[] owners, Object column, int from, int to) throws IllegalAccessException;
    }

    private Columns() {}

    /** A column for each field. */
    static List<Object> read(List<Field> fields, Object[] owners) throws IllegalAccessException {
        List<Object> columns = fields.stream()
                .map(field -> columnFor(field.getType(), owners.length))
                .toList();
        inBatches(fields, owners, columns, Columns::read);
        return columns;
    }

    static void write(List<Field> fields, Object[] owners, List<Object> columns) throws IllegalAccessException {
        inBatches(fields, owners, columns, Columns::write);
    }

    private static void inBatches(List<Field> fields, Object[] owners, List<Object> columns, Transfer transfer)
            throws IllegalAccessException {
        for (int from = 0; from < owners.length; from += BATCH) {
            for (int i = 0; i < fields.size(); i++) {
                transfer.run(fields.get(i), owners, columns.get(i), from, Math.min(owners.length, from + BATCH));
            }
        }
    }

    private static Object columnFor(Class<?> type, int length) {
        return type == long.class || type == int.class || type == double.class
                ? Array.newInstance(type, length)
                : new Object[length];
    }

    private static void read(Field field, Object[] owners, Object column, int from, int to)
            throws IllegalAccessException {
        for (int i = from; i < to; i++) {
            if (column instanceof long[] longs) {
                longs[i] = field.getLong(owners[i]);
            } else if (column instanceof int[] ints) {
                ints[i] = field.getInt(owners[i]);
            } else if (column instanceof double[] reals) {
                reals[i] = field.getDouble(owners[i]);
            } else {
                ((Object[]) column)[i] = field.get(owners[i]);
            }
        }
    }

    /** Most references are as they were, and writing one costs the collector more than reading it. */
    private static void write(Field field, Object[] owners, Object column, int from, int to)
            throws IllegalAccessException {
        for (int i = from; i < to; i++) {
            if (column instanceof long[] longs) {
                field.setLong(owners[i], longs[i]);
            } else if (column instanceof int[] ints) {
                field.setInt(owners[i], ints[i]);
            } else if (column instanceof double[] reals) {
                field.setDouble(owners[i], reals[i]);
            } else if (field.get(owners[i]) != ((Object[]) column)[i]) {
                field.set(owners[i], ((Object[]) column)[i]);
            }
        }
    }

    static Object copyOf(Object array) {
        int length = Array.getLength(array);
        Object copy = Array.newInstance(array.getClass().getComponentType(), length);
        System.arraycopy(array, 0, copy, 0, length);
        return copy;
    }

    /** Whether two arrays hold the same numbers, or the very same objects. */
    static boolean same(Object array, Object other) {
        if (!(array instanceof Object[] these && other instanceof Object[] those)) {
            return Objects.deepEquals(array, other);
        }
        int index = 0;
        while (index < these.length && index < those.length && these[index] == those[index]) {
            index++;
        }
        return index == these.length && index == those.length;
    }

    static long bytesOf(Object array) {
        boolean wide = array instanceof long[] || array instanceof double[];
        return Weights.OBJECT + (long) Array.getLength(array) * (wide ? Long.BYTES : Integer.BYTES);
    }
}
