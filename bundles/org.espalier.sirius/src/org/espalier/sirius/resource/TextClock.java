package org.espalier.sirius.resource;

import java.util.concurrent.atomic.AtomicLong;

/** Ticks whenever any text may have changed. A refresh asks thousands of questions, too many to compare texts for each. */
public final class TextClock {
    private static final AtomicLong TICKS = new AtomicLong();
    private static volatile boolean held;

    private TextClock() {}

    public static void tick() {
        TICKS.incrementAndGet();
    }

    /** While it is held, diagrams stay as they are. */
    public static void hold(boolean wanted) {
        held = wanted;
    }

    static long now() {
        return TICKS.get();
    }

    static boolean isHeld() {
        return held;
    }
}
