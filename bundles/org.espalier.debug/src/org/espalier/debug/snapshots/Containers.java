package org.espalier.debug.snapshots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Empties Java's containers into arrays, and fills them again. */
final class Containers {
    private Containers() {}

    /** For a map, keys and values in turn. */
    static Object contentsOf(Object container) {
        if (container instanceof BitSet bits) {
            return bits.toLongArray();
        }
        if (container instanceof Optional<?> optional) {
            return optional.stream().toArray();
        }
        if (container instanceof Map<?, ?> map) {
            List<Object> contents = new ArrayList<>();
            map.forEach((key, value) -> Collections.addAll(contents, key, value));
            return contents.toArray();
        }
        return ((Collection<?>) container).toArray();
    }

    /** Whether filling it compares or hashes its contents, which must then be restored before it. */
    static boolean looksAtContents(Object container) {
        return !(container instanceof List || container instanceof Deque || container instanceof IdentityHashMap);
    }

    @SuppressWarnings("unchecked") // The contents came out of this very container.
    static void refill(Object container, Object contents) {
        if (container instanceof BitSet bits) {
            bits.clear();
            bits.or(BitSet.valueOf((long[]) contents));
        } else if (container instanceof Map) {
            Map<Object, Object> map = (Map<Object, Object>) container;
            Object[] pairs = (Object[]) contents;
            map.clear();
            for (int i = 0; i < pairs.length; i += 2) {
                map.put(pairs[i], pairs[i + 1]);
            }
        } else {
            Collection<Object> collection = (Collection<Object>) container;
            collection.clear();
            collection.addAll(Arrays.asList((Object[]) contents));
        }
    }
}
