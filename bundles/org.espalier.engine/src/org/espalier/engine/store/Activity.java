package org.espalier.engine.store;

import java.util.Arrays;

/**
 * Which atomic models are imminent and which have input, as two bit sets over their numbers. Walking the words that
 * are in use gives the models in order without sorting, 64 at a time.
 */
public final class Activity {
    public static final int IMMINENT = 1;
    public static final int INPUT = 2;

    /** A model's word is its number shifted by this much. */
    public static final int SHIFT = 6;

    private final IdSet wordsInUse = new IdSet();
    private long[] imminent = new long[0];
    private long[] input = new long[0];
    private int imminentCount;

    /** Makes room for the numbers below a limit. */
    public void reserve(int limit) {
        int words = (limit >> SHIFT) + 1;
        if (words > input.length) {
            input = Arrays.copyOf(input, Capacity.atLeast(words, input.length));
            imminent = Arrays.copyOf(imminent, input.length);
            wordsInUse.reserve(input.length);
        }
    }

    public int imminentCount() {
        return imminentCount;
    }

    /** Marks models that are not imminent yet. */
    public void markImminent(int word, long bits) {
        imminent[word] |= bits;
        imminentCount += Long.bitCount(bits);
        wordsInUse.add(word);
    }

    public void markImminent(int id) {
        markImminent(id >> SHIFT, 1L << id);
    }

    /** Unmarks a model that is imminent. */
    public void unmarkImminent(int id) {
        imminent[id >> SHIFT] &= ~(1L << id);
        imminentCount--;
    }

    public void markInput(int id) {
        int word = id >> SHIFT;
        long before = input[word];
        input[word] = before | 1L << id;
        if (before == 0) {
            wordsInUse.add(word);
        }
    }

    /** Replaces a list's contents with the words in use, in order. */
    public void copyWordsTo(IdList words) {
        wordsInUse.copyTo(words);
    }

    /** The same, for a caller that will take all those words. */
    public void moveWordsTo(IdList words) {
        wordsInUse.moveTo(words);
    }

    public long imminent(int word) {
        return imminent[word];
    }

    public long input(int word) {
        return input[word];
    }

    public void clear(int word) {
        imminentCount -= Long.bitCount(imminent[word]);
        imminent[word] = 0;
        input[word] = 0;
    }

    /** The flags of one model. */
    public int flags(int id) {
        return flags(imminent[id >> SHIFT], input[id >> SHIFT], id);
    }

    public static int flags(long imminentBits, long inputBits, int id) {
        return (int) (imminentBits >>> id & 1 | (inputBits >>> id & 1) << 1);
    }

    /** The number of the lowest model among some bits of a word. */
    public static int lowest(int word, long bits) {
        return word << SHIFT | Long.numberOfTrailingZeros(bits);
    }

    /** Adds the numbers of some bits of a word to a list. */
    public static void list(int word, long bits, IdList ids) {
        for (long left = bits; left != 0; left &= left - 1) {
            ids.add(lowest(word, left));
        }
    }
}
