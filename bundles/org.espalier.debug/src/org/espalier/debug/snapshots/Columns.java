package org.espalier.debug.snapshots;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.Objects;

/** Moves one field of many objects to and from an array, and does for arrays of any type what Java does for each. */
final class Columns {
    private Columns() {}

    static Object read(Field field, Object[] owners) throws IllegalAccessException {
        Class<?> type = field.getType();
        if (type == long.class || type == double.class) {
            long[] column = new long[owners.length];
            for (int i = 0; i < owners.length; i++) {
                column[i] = type == long.class
                        ? field.getLong(owners[i])
                        : Double.doubleToRawLongBits(field.getDouble(owners[i]));
            }
            return column;
        }
        if (type == int.class) {
            int[] column = new int[owners.length];
            for (int i = 0; i < owners.length; i++) {
                column[i] = field.getInt(owners[i]);
            }
            return column;
        }
        Object[] column = new Object[owners.length];
        for (int i = 0; i < owners.length; i++) {
            column[i] = field.get(owners[i]);
        }
        return column;
    }

    static void write(Field field, Object[] owners, Object column) throws IllegalAccessException {
        if (column instanceof long[] longs) {
            boolean real = field.getType() == double.class;
            for (int i = 0; i < owners.length; i++) {
                if (real) {
                    field.setDouble(owners[i], Double.longBitsToDouble(longs[i]));
                } else {
                    field.setLong(owners[i], longs[i]);
                }
            }
        } else if (column instanceof int[] ints) {
            for (int i = 0; i < owners.length; i++) {
                field.setInt(owners[i], ints[i]);
            }
        } else {
            Object[] values = (Object[]) column;
            for (int i = 0; i < owners.length; i++) {
                field.set(owners[i], values[i]);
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
