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

    private final IdSorter sorter = new IdSorter();
    private boolean[] inUse = new boolean[0];
    private long[] imminent = new long[0];
    private long[] input = new long[0];
    private int[] words = new int[0];
    private int wordCount;
    private int imminentCount;

    /** Makes room for the numbers below a limit. */
    public void reserve(int limit) {
        int needed = (limit >> SHIFT) + 1;
        if (needed > input.length) {
            input = Arrays.copyOf(input, Capacity.atLeast(needed, input.length));
            words = Arrays.copyOf(words, input.length);
            imminent = Arrays.copyOf(imminent, input.length);
            inUse = Arrays.copyOf(inUse, input.length);
        }
    }

    public int imminentCount() {
        return imminentCount;
    }

    /** Marks models that are not imminent yet. */
    public void markImminent(int word, long bits) {
        imminent[word] |= bits;
        imminentCount += Long.bitCount(bits);
        use(word);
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
        input[word] |= 1L << id;
        use(word);
    }

    /** Puts the words in use in order, and gives their number. Those that come into use are added after them. */
    public int sortWords() {
        if (wordCount > 1) {
            sorter.sort(words, wordCount);
        }
        return wordCount;
    }

    public int word(int index) {
        return words[index];
    }

    /**
     * The same, for a caller that will {@link #clear} each word in turn. It may mark only words that it has cleared,
     * since those take the places of the ones that it has passed.
     */
    public int takeWords() {
        int count = sortWords();
        wordCount = 0;
        return count;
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
        inUse[word] = false;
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

    private void use(int word) {
        if (!inUse[word]) {
            inUse[word] = true;
            words[wordCount++] = word;
        }
    }
}
