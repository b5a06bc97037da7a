package org.espalier.debug.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.LongStream;
import org.espalier.debug.snapshots.Album;
import org.espalier.debug.snapshots.OutOfReachException;
import org.espalier.engine.Atomic;
import org.espalier.engine.Ports;
import org.espalier.engine.Simulation;
import org.junit.jupiter.api.Test;

class AlbumTest {
    /** Each of its steps changes an array of 80 KB, so no snapshot can share that with another. */
    private static final class Hoarder extends Atomic {
        private final long[] hoard = new long[10_000];

        Hoarder() {
            super(new Ports());
        }

        @Override
        protected void start() {
            holdFor(1);
        }

        @Override
        protected void internal() {
            hoard[0]++;
            holdFor(1);
        }
    }

    @Test
    void snapshotsKeepToTheirBudgetAndAreDensestWhereTheRunIs() throws OutOfReachException {
        Hoarder model = new Hoarder();
        Album album = new Album(new Album.Policy(2_000_000, 0, 0));
        try (Simulation simulation = new Simulation(model)) {
            for (int step = 0; step <= 1000; step++) {
                album.take(simulation, step);
                simulation.step();
            }
            List<Long> kept = LongStream.rangeClosed(0, 1000)
                    .mapToObj(step -> album.upTo(step).orElseThrow().steps())
                    .distinct()
                    .toList();
            assertTrue(kept.size() > 10 && kept.size() * 80_000 <= 2_000_000, kept::toString);
            assertTrue(kept.stream().filter(step -> step > 500).count() > kept.size() / 2, kept::toString);
            for (long step : kept) {
                album.upTo(step).orElseThrow().snapshot().restore();
                simulation.step();
                assertEquals(List.of(step + 1, step + 1.0), List.of(model.hoard[0], simulation.time()));
            }
        }
    }
}
