package org.espalier.engine.store;

import java.util.HashMap;
import java.util.Map;

/** Gives out blocks of consecutive numbers, and reuses those that are given back. */
public final class Blocks {
    private final Map<Integer, IdList> freeBySize = new HashMap<>();
    private int limit;

    /** One more than the highest number ever given out. */
    public int limit() {
        return limit;
    }

    /** Gives the block's first number. */
    public int take(int size) {
        IdList free = freeBySize.isEmpty() ? null : freeBySize.get(size);
        if (free != null && !free.isEmpty()) {
            return free.removeLast();
        }
        limit += size;
        return limit - size;
    }

    public void giveBack(int first, int size) {
        freeBySize.computeIfAbsent(size, unused -> new IdList()).add(first);
    }
}
