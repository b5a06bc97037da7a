package org.espalier.engine;

/**
 * A stream of pseudo-random numbers: SplitMix64 (Steele, Lea and Flood, 2014). Its whole state is one counter, so it
 * is cheap to have one for each component, and to copy.
 */
public final class RandomStream {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private final long seed;
    private long state;

    public RandomStream(long seed) {
        this.seed = seed;
        this.state = seed;
    }

    /** A new stream that depends only on this one's seed and on the name, not on what has been drawn. */
    public RandomStream derive(String name) {
        long key = mix(seed + GOLDEN_GAMMA);
        for (int i = 0; i < name.length(); i++) {
            key = mix(key + GOLDEN_GAMMA * (name.charAt(i) + 1));
        }
        return new RandomStream(key);
    }

    public long nextLong() {
        state += GOLDEN_GAMMA;
        return mix(state);
    }

    /** At least 0 and less than 1. */
    public double nextDouble() {
        return (nextLong() >>> 11) * 0x1p-53;
    }

    private static long mix(long value) {
        long bits = (value ^ value >>> 30) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ bits >>> 27) * 0x94D049BB133111EBL;
        return bits ^ bits >>> 31;
    }
}
