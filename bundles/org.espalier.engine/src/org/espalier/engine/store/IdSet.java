package org.espalier.engine.store;

import java.util.Arrays;

/**
 * A set of numbers that gives them back in order, without looking at every one that it might hold. It is a bit set
 * with a summary that has one bit for each of its words that is not zero.
 */
public final class IdSet {
    private static final int SHIFT = Activity.SHIFT;

    private long[] words = new long[0];
    private long[] summary = new long[0];

    /** Makes room for the numbers below a limit. */
    public void reserve(int limit) {
        int needed = (limit >> SHIFT) + 1;
        if (needed > words.length) {
            words = Arrays.copyOf(words, needed);
            summary = Arrays.copyOf(summary, (needed >> SHIFT) + 1);
        }
    }

    public void add(int id) {
        int word = id >> SHIFT;
        words[word] |= 1L << id;
        summary[word >> SHIFT] |= 1L << word;
    }

    /** Replaces a list's contents with these numbers, in ascending order. */
    public void copyTo(IdList list) {
        transfer(list, -1);
    }

    /** The same, leaving this set empty. */
    public void moveTo(IdList list) {
        transfer(list, 0);
    }

    private void transfer(IdList list, long kept) {
        list.clear();
        for (int group = 0; group < summary.length; group++) {
            for (long inUse = summary[group]; inUse != 0; inUse &= inUse - 1) {
                int word = Activity.lowest(group, inUse);
                Activity.list(word, words[word], list);
                words[word] &= kept;
            }
            summary[group] &= kept;
        }
    }
}
