package org.espalier.interchange.parts;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** Things that stand in a text, in its order. What lies in a stretch is a view, so nested parts share their tokens. */
final class ByOffset<T> {
    private final List<T> items;
    private final int[] offsets;

    <S> ByOffset(List<S> sources, ToIntFunction<S> offsetOf, Function<S, T> itemOf) {
        items = sources.stream().map(itemOf).toList();
        offsets = sources.stream().mapToInt(offsetOf).toArray();
    }

    List<T> between(int start, int end) {
        return items.subList(indexAt(offsets, start), indexAt(offsets, end));
    }

    /** The first that is at an offset or after it. */
    static int indexAt(int[] offsets, int offset) {
        int found = Arrays.binarySearch(offsets, offset);
        return found >= 0 ? found : -found - 1;
    }
}
