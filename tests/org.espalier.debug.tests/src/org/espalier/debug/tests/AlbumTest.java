package org.espalier.debug.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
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

    /** Each step makes new objects, which the next step changes, in a field, an array and a list. */
    private static final class Breeder extends Atomic {
        /** It outweighs all else, so that the census is kept. */
        private final long[] ballast = new long[100_000];

        private final long[][] inArray = {{0}};
        private final List<long[]> inList = new ArrayList<>(List.of(new long[1]));
        private long[] inField = {0};

        Breeder() {
            super(new Ports());
        }

        @Override
        protected void start() {
            holdFor(1);
        }

        @Override
        protected void internal() {
            inField = successorOf(inField);
            inArray[0] = successorOf(inArray[0]);
            inList.set(0, successorOf(inList.get(0)));
            holdFor(1);
        }

        private long[] successorOf(long[] old) {
            long[] next = {old[0] + 1 + ballast[0]};
            old[0] = -1;
            return next;
        }
    }

    @Test
    void objectsThatAreNewSinceTheLastSnapshotComeBack() throws OutOfReachException {
        Breeder model = new Breeder();
        Album album = new Album(new Album.Policy(Long.MAX_VALUE, 0, 0));
        try (Simulation simulation = new Simulation(model)) {
            Random random = new Random(1);
            for (int round = 0; round < 50; round++) {
                for (int steps = 0; steps < 3; steps++) {
                    album.take(simulation, 0);
                    simulation.step();
                }
                Album.Entry earlier =
                        album.upTo(simulation.stepCount() - random.nextInt(3)).orElseThrow();
                earlier.snapshot().restore();
                assertEquals(
                        Collections.nCopies(3, earlier.steps()),
                        List.of(
                                model.inField[0],
                                model.inArray[0][0],
                                model.inList.get(0)[0]));
            }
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
