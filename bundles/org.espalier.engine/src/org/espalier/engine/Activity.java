package org.espalier.engine;

import java.util.Arrays;
import org.espalier.engine.store.Capacity;
import org.espalier.engine.store.IdList;
import org.espalier.engine.store.IdSet;

/** Which atomic models make a transition in the current step, and why. */
final class Activity {
    static final int IMMINENT = 1;
    static final int INPUT = 2;

    private final IdSet active = new IdSet();
    private byte[] flags = new byte[0];

    void reserve(int atomics) {
        active.reserve(atomics);
        if (atomics > flags.length) {
            flags = Arrays.copyOf(flags, Capacity.atLeast(atomics, flags.length));
        }
    }

    void mark(int id, int flag) {
        int before = flags[id];
        flags[id] = (byte) (before | flag);
        if (before == 0) {
            active.add(id);
        }
    }

    /** Moves the active models to a list, in the order of their numbers. */
    void drainTo(IdList list) {
        active.drainTo(list);
    }

    int flagsOf(int id) {
        return flags[id];
    }

    int take(int id) {
        int taken = flags[id];
        flags[id] = 0;
        return taken;
    }
}
