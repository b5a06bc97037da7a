package org.espalier.engine.store;

import java.util.Arrays;

/**
 * A set of numbers that gives them back in order, in time that follows their count and not their range. It is a bit
 * set with two levels of summary above it, each with one bit for every word below that is not zero.
 */
public final class IdSet {
    private static final int SHIFT = 6;

    private long[] words = new long[0];
    private long[] groups = new long[0];
    private long[] regions = new long[0];

    /** Makes room for the numbers below a limit. */
    public void reserve(int limit) {
        int needed = (limit >> SHIFT) + 1;
        if (needed > words.length) {
            words = Arrays.copyOf(words, Capacity.atLeast(needed, words.length));
            groups = Arrays.copyOf(groups, (words.length >> SHIFT) + 1);
            regions = Arrays.copyOf(regions, (groups.length >> SHIFT) + 1);
        }
    }

    public void add(int id) {
        int word = id >> SHIFT;
        long before = words[word];
        words[word] = before | 1L << id;
        if (before == 0) {
            int group = word >> SHIFT;
            groups[group] |= 1L << word;
            regions[group >> SHIFT] |= 1L << group;
        }
    }

    /** Moves all numbers to the end of a list, in ascending order. */
    public void drainTo(IdList list) {
        for (int region = 0; region < regions.length; region++) {
            for (long inRegion = take(regions, region); inRegion != 0; inRegion &= inRegion - 1) {
                int group = lowest(region, inRegion);
                for (long inGroup = take(groups, group); inGroup != 0; inGroup &= inGroup - 1) {
                    int word = lowest(group, inGroup);
                    for (long inWord = take(words, word); inWord != 0; inWord &= inWord - 1) {
                        list.add(lowest(word, inWord));
                    }
                }
            }
        }
    }

    private static long take(long[] level, int index) {
        long bits = level[index];
        level[index] = 0;
        return bits;
    }

    private static int lowest(int index, long bits) {
        return index << SHIFT | Long.numberOfTrailingZeros(bits);
    }
}
