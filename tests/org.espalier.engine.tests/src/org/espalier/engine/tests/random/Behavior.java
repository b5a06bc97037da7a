package org.espalier.engine.tests.random;

import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;

/**
 * What every atomic model of a random hierarchy does. Its state is a hash of all that has happened to it, in order,
 * so any difference between two simulators spreads and shows.
 */
final class Behavior {
    static final int PORTS = 2;
    static final long PASSIVE = Long.MAX_VALUE;

    private long state;

    Behavior(long seed) {
        state = seed;
    }

    long state() {
        return state;
    }

    List<Long> output(int port) {
        SplittableRandom random = new SplittableRandom(state + port);
        return random.longs(random.nextInt(3), 0, 1000).boxed().toList();
    }

    /** Gives the time advance. */
    long internal() {
        absorb(1);
        return delay();
    }

    /** Gives the time advance; empty to keep the schedule. */
    OptionalLong external(long elapsed, List<List<Long>> bags) {
        absorb(elapsed);
        for (List<Long> bag : bags) {
            absorb(bag.size());
            bag.forEach(this::absorb);
        }
        return state % 2 == 0 ? OptionalLong.empty() : OptionalLong.of(delay());
    }

    long delay() {
        int choice = new SplittableRandom(state).nextInt(12);
        return choice == 0 ? PASSIVE : choice / 3;
    }

    private void absorb(long value) {
        state = new SplittableRandom(31 * state + value).nextLong();
    }
}
