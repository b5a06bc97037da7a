package org.espalier.engine.store;

import java.util.Arrays;

/** Sorts distinct, smallish numbers without allocating. Most are short or in order already. */
public final class IdSorter {
    private static final int SHORT = 24;

    private long[] present = new long[0];

    public void sort(int[] ids, int size) {
        for (int i = 1; i < size; i++) {
            int id = ids[i];
            if (id < ids[i - 1]) {
                if (size > SHORT) {
                    sortThroughBits(ids, size);
                    return;
                }
                int hole = i;
                for (; hole > 0 && ids[hole - 1] > id; hole--) {
                    ids[hole] = ids[hole - 1];
                }
                ids[hole] = id;
            }
        }
    }

    private void sortThroughBits(int[] ids, int size) {
        for (int i = 0; i < size; i++) {
            int word = ids[i] >> Activity.SHIFT;
            if (word >= present.length) {
                present = Arrays.copyOf(present, Capacity.atLeast(word + 1, present.length));
            }
            present[word] |= 1L << ids[i];
        }
        for (int word = 0, next = 0; next < size; word++) {
            for (; present[word] != 0; present[word] &= present[word] - 1) {
                ids[next++] = Activity.lowest(word, present[word]);
            }
        }
    }
}
