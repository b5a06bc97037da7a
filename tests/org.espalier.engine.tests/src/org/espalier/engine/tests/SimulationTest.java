package org.espalier.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.espalier.engine.Atomic;
import org.espalier.engine.Coupled;
import org.espalier.engine.MessageType;
import org.espalier.engine.Model;
import org.espalier.engine.Port;
import org.espalier.engine.Ports;
import org.espalier.engine.Simulation;
import org.espalier.engine.SimulationException;
import org.espalier.engine.SimulationListener;
import org.espalier.engine.ZeroTimeLoopException;
import org.junit.jupiter.api.Test;

/** The engine as a Java program uses it. */
class SimulationTest {
    private static final Ports PORTS = new Ports();
    private static final Port<Long> IN = PORTS.input("in", MessageType.INT);
    private static final Port<Long> OUT = PORTS.output("out", MessageType.INT);

    /** Sends on one more than it got, after a delay. */
    private static final class Incrementer extends Atomic {
        private final double delay;
        private long held;

        Incrementer(double delay) {
            super(PORTS);
            this.delay = delay;
        }

        @Override
        protected void external() {
            held = intMessage(IN, 0) + 1;
            holdFor(delay);
        }

        @Override
        protected void output() {
            sendInt(OUT, held);
        }
    }

    private static final class Nest extends Coupled {
        private final int levels;

        Nest(int levels) {
            super(PORTS);
            this.levels = levels;
        }

        @Override
        protected void compose() {
            Model inner = add("inner", levels == 1 ? new Incrementer(0.5) : new Nest(levels - 1));
            connect(this, IN, inner, IN);
            connect(inner, OUT, this, OUT);
        }
    }

    private static final class Loop extends Coupled {
        private final double delay;

        Loop(double delay) {
            super(PORTS);
            this.delay = delay;
        }

        @Override
        protected void compose() {
            Model entry = add("entry", new Incrementer(delay));
            Model ping = add("ping", new Incrementer(delay));
            Model pong = add("pong", new Incrementer(delay));
            connect(this, IN, entry, IN);
            connect(entry, OUT, ping, IN);
            connect(ping, OUT, pong, IN);
            connect(pong, OUT, ping, IN);
        }
    }

    private static List<String> outputsOf(Simulation simulation) {
        List<String> outputs = new ArrayList<>();
        simulation.observe(simulation.root(), OUT, value -> outputs.add(simulation.time() + ":" + value));
        return outputs;
    }

    @Test
    void runsAHierarchyThousandsOfLevelsDeep() {
        try (Simulation simulation = new Simulation(new Nest(5_000))) {
            List<String> outputs = outputsOf(simulation);
            simulation.inject(IN, 41L, 2);
            simulation.run();
            assertEquals(List.of("2.5:42"), outputs);
        }
    }

    @Test
    void namesAModelThatContainsItselfWithoutEnd() {
        SimulationException failure =
                assertThrows(SimulationException.class, () -> new Simulation(new Nest(-1)).close());
        assertEquals("Nest contains itself without end: 'inner' is 10000 levels deep", failure.reason());
    }

    @Test
    void stepsInHalves() {
        try (Simulation simulation = new Simulation(new Incrementer(1))) {
            List<String> outputs = outputsOf(simulation);
            simulation.inject(IN, 1L, 0);
            assertTrue(simulation.step());
            assertEquals(1_000_000_000, simulation.nextTick());
            assertTrue(simulation.computeOutputs());
            assertEquals(List.of("1.0:2"), outputs);
            assertEquals(0, simulation.internalCount());
            assertThrows(IllegalStateException.class, simulation::step);
            simulation.computeTransitions();
            assertEquals(1, simulation.internalCount());
            assertFalse(simulation.step());
        }
    }

    @Test
    void runUntilIncludesItsEndAndCanGoOn() {
        try (Simulation simulation = new Simulation(new Loop(0.1))) {
            simulation.inject(IN, 0L, 0);
            simulation.runUntil(0.3);
            assertEquals(3, simulation.internalCount());
            simulation.runUntil(1);
            assertEquals(10, simulation.internalCount());
            assertThrows(IllegalArgumentException.class, () -> simulation.inject(IN, 0L, 0.5));
        }
    }

    @Test
    void zeroTimeLoopListsItsMembersButNotWhatLedToIt() {
        try (Simulation simulation = new Simulation(new Loop(0))) {
            simulation.inject(IN, 0L, 7);
            ZeroTimeLoopException loop = assertThrows(ZeroTimeLoopException.class, simulation::run);
            assertEquals(
                    List.of("Loop.ping", "Loop.pong"),
                    loop.members().stream().map(Model::path).toList());
            assertEquals("7", loop.time());
            assertThrows(IllegalStateException.class, simulation::step);
        }
    }

    @Test
    void refusesToSendOutsideTheOutputFunction() {
        Atomic eager = new Atomic(PORTS) {
            @Override
            protected void start() {
                send(OUT, 1L);
            }
        };
        SimulationException failure = assertThrows(SimulationException.class, () -> new Simulation(eager).close());
        assertTrue(failure.reason().contains("only send from its output function"));
    }

    @Test
    void refusesACouplingInTheWrongDirection() {
        Coupled backwards = new Coupled(PORTS) {
            @Override
            protected void compose() {
                connect(add("a", new Incrementer(1)), IN, this, OUT);
            }
        };
        SimulationException failure = assertThrows(SimulationException.class, () -> new Simulation(backwards).close());
        assertTrue(failure.reason().startsWith("a coupling cannot start at 'in'"));
    }

    @Test
    void steadyStateAllocatesNothing() throws ReflectiveOperationException {
        // The bean that counts a thread's bytes is in a package that OSGi does not show to bundles.
        Method allocated = Class.forName("com.sun.management.ThreadMXBean", true, ClassLoader.getPlatformClassLoader())
                .getMethod("getCurrentThreadAllocatedBytes");
        int steps = 200_000;
        try (Simulation simulation = new Simulation(new Loop(1))) {
            simulation.inject(IN, 0L, 0);
            simulation.runUntil(10);
            long before = (Long) allocated.invoke(ManagementFactory.getThreadMXBean());
            simulation.runUntil(steps);
            long bytes = (Long) allocated.invoke(ManagementFactory.getThreadMXBean()) - before;
            assertEquals(steps, simulation.internalCount());
            assertTrue(bytes < steps / 10, bytes + " bytes in " + steps + " steps");
        }
    }

    @Test
    void tellsListenersOfARemovalOnceItIsMade() {
        Coupled root = new Coupled(PORTS) {
            @Override
            protected void compose() {
                Model only = add("only", new Incrementer(1));
                onMessage(this, IN, message -> remove(only));
            }
        };
        List<Boolean> existed = new ArrayList<>();
        try (Simulation simulation = new Simulation(root)) {
            simulation.addListener(new SimulationListener() {
                @Override
                public void removed(Model component, int request) {
                    existed.add(component.exists());
                }
            });
            simulation.inject(IN, 1L, 0);
            simulation.run();
        }

        assertEquals(List.of(false), existed);
    }
}
