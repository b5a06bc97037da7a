package org.espalier.ui.results.series;

import java.util.Arrays;

/** A growing list of unboxed reals. */
final class Doubles {
    private double[] items = new double[4];
    private int size;

    int size() {
        return size;
    }

    double get(int index) {
        return items[index];
    }

    void add(double value) {
        if (size == items.length) {
            items = Arrays.copyOf(items, size + size / 2);
        }
        items[size++] = value;
    }

    /** How many of the items, which must be in ascending order, are at most {@code limit}. */
    int countUpTo(double limit) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (items[middle] <= limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
