package org.espalier.engine.store;

import java.util.Arrays;
import java.util.Comparator;

/** A list of numbers that allocates only when it grows. */
public final class IdList {
    private int[] ids = new int[8];
    private int size;

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int get(int index) {
        return ids[index];
    }

    public void set(int index, int id) {
        ids[index] = id;
    }

    public void add(int id) {
        if (size == ids.length) {
            ids = Arrays.copyOf(ids, Capacity.atLeast(size + 1, size));
        }
        ids[size++] = id;
    }

    public int removeLast() {
        return ids[--size];
    }

    public void clear() {
        size = 0;
    }

    public void sort(Comparator<Integer> order) {
        ids = Arrays.copyOf(
                Arrays.stream(ids, 0, size)
                        .boxed()
                        .sorted(order)
                        .mapToInt(Integer::intValue)
                        .toArray(),
                size + 1);
    }
}
