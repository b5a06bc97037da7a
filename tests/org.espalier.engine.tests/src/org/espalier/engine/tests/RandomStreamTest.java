package org.espalier.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.espalier.engine.RandomStream;
import org.junit.jupiter.api.Test;

class RandomStreamTest {

    @Test
    void isSplitMix64AsTheJdkHasIt() {
        RandomStream stream = new RandomStream(42);
        SplittableRandom reference = new SplittableRandom(42);
        for (int i = 0; i < 100; i++) {
            assertEquals(reference.nextLong(), stream.nextLong());
            assertEquals(reference.nextDouble(), stream.nextDouble());
        }
    }

    @Test
    void derivedStreamsIgnoreEarlierDraws() {
        RandomStream used = new RandomStream(1);
        used.nextLong();
        assertEquals(
                new RandomStream(1).derive("a").nextLong(), used.derive("a").nextLong());
    }

    @Test
    void similarSeedsAndNamesGiveUnrelatedStreams() {
        Set<Long> drawn = new HashSet<>();
        for (int seed = 0; seed < 100; seed++) {
            for (int index = 0; index < 100; index++) {
                RandomStream stream = new RandomStream(seed).derive("cell[" + index + "]");
                IntStream.range(0, 5).forEach(draw -> drawn.add(stream.nextLong()));
            }
        }
        assertEquals(100 * 100 * 5, drawn.size());
    }
}
