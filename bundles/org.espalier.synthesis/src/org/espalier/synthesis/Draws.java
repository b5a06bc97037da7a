package org.espalier.synthesis;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import org.espalier.engine.RandomStream;

/** Uniform draws from the engine's stream, whose numbers are the same on every Java release. */
public final class Draws {
    private Draws() {}

    public static BigInteger below(BigInteger bound, RandomStream random) {
        int words = (bound.bitLength() + Long.SIZE - 1) / Long.SIZE;
        while (true) {
            ByteBuffer bytes = ByteBuffer.allocate(words * Long.BYTES);
            while (bytes.hasRemaining()) {
                bytes.putLong(random.nextLong());
            }
            BigInteger drawn = new BigInteger(1, bytes.array()).shiftRight(words * Long.SIZE - bound.bitLength());
            if (drawn.compareTo(bound) < 0) {
                return drawn;
            }
        }
    }

    public static int below(int bound, RandomStream random) {
        return (int) (random.nextDouble() * bound);
    }
}
