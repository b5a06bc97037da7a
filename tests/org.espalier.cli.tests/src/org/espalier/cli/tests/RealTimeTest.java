package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.espalier.engine.Atomic;
import org.espalier.engine.MessageType;
import org.espalier.engine.Port;
import org.espalier.engine.Ports;
import org.espalier.engine.Simulation;
import org.espalier.runner.RealTime;
import org.espalier.runner.input.InputEvent;
import org.espalier.runner.input.WallClock;
import org.junit.jupiter.api.Test;

/** Pacing, against a wall clock that only moves when it is told to. */
class RealTimeTest implements WallClock {
    private static final long SECOND = 1_000_000_000;
    private static final Ports PORTS = new Ports();
    private static final Port<Long> WORK = PORTS.input("work", MessageType.INT);

    private final List<String> seen = new ArrayList<>();
    private final StringWriter err = new StringWriter();
    private final TreeMap<Long, Long> workByArrival = new TreeMap<>();
    private long wall;

    /** Ticks once a unit. A message keeps it busy for that many seconds of wall time. */
    private final class Ticker extends Atomic {
        Ticker() {
            super(PORTS);
        }

        @Override
        protected void start() {
            holdFor(1);
        }

        @Override
        protected void internal() {
            seen.add("tick " + now() + " at " + (double) wall / SECOND);
            holdFor(1);
        }

        @Override
        protected void external() {
            seen.add("work " + now());
            wall += messages(WORK).get(0) * SECOND;
        }
    }

    @Override
    public long nanos() {
        return wall;
    }

    @Override
    public boolean mayBringEvents() {
        return !workByArrival.isEmpty();
    }

    @Override
    public Optional<InputEvent<?>> await(long nanos) {
        if (workByArrival.isEmpty() || workByArrival.firstKey() > wall + nanos) {
            wall += nanos;
            return Optional.empty();
        }
        wall = workByArrival.firstKey();
        return Optional.of(new InputEvent<>(0, WORK, workByArrival.remove(wall)));
    }

    @Test
    void stepsFollowTheWallClockAndCatchUpAfterAMissedDeadline() {
        workByArrival.put(3 * SECOND, 2L);
        try (Simulation simulation = new Simulation(new Ticker())) {
            long missed = new RealTime(simulation, 2, this, new PrintWriter(err))
                    .run(simulation.resolution().ticks(3), () -> {});
            assertEquals(List.of("tick 1.0 at 2.0", "work 1.5", "tick 2.0 at 5.0", "tick 3.0 at 6.0"), seen);
            assertEquals(1, missed);
            assertTrue(err.toString().startsWith("warning: missed the deadline at time 2 by 1000 ms"), err::toString);
        }
    }
}
