package org.espalier.engine.tests.random;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.espalier.engine.Atomic;
import org.espalier.engine.Coupled;
import org.espalier.engine.MessageType;
import org.espalier.engine.Model;
import org.espalier.engine.Port;
import org.espalier.engine.Ports;
import org.espalier.engine.tests.random.Blueprint.Wire;

/** Makes the engine's models of a blueprint. Each transition logs its new state. */
final class EngineModels {
    private static final Ports PORTS = new Ports();
    static final List<Port<Long>> INPUTS =
            List.of(PORTS.input("in0", MessageType.INT), PORTS.input("in1", MessageType.INT));
    static final List<Port<Long>> OUTPUTS =
            List.of(PORTS.output("out0", MessageType.INT), PORTS.output("out1", MessageType.INT));

    private static final long HEAVY_NANOS = 100_000;

    private final boolean heavy;
    private final Set<Thread> threadsUsed = Collections.synchronizedSet(new HashSet<>());

    /** Heavy transitions are slow enough for the engine to share them among threads. */
    EngineModels(boolean heavy) {
        this.heavy = heavy;
    }

    int threadsUsed() {
        return threadsUsed.size();
    }

    Model of(Blueprint blueprint) {
        return blueprint.isCoupled ? new Network(blueprint) : new Leaf(blueprint.seed);
    }

    private final class Leaf extends Atomic {
        private final Behavior behavior;

        Leaf(long seed) {
            super(PORTS);
            behavior = new Behavior(seed);
        }

        @Override
        protected void start() {
            hold(behavior.delay());
        }

        @Override
        protected void output() {
            for (int port = 0; port < Behavior.PORTS; port++) {
                for (long value : behavior.output(port)) {
                    sendInt(OUTPUTS.get(port), value);
                }
            }
        }

        @Override
        protected void internal() {
            hold(behavior.internal());
            report("internal");
        }

        @Override
        protected void external() {
            behavior.external(
                            (long) elapsed(),
                            INPUTS.stream().map(this::messages).toList())
                    .ifPresent(this::hold);
            report("external");
        }

        private void hold(long delay) {
            holdFor(delay == Behavior.PASSIVE ? Double.POSITIVE_INFINITY : delay);
        }

        private void report(String kind) {
            if (heavy) {
                threadsUsed.add(Thread.currentThread());
                LockSupport.parkNanos(HEAVY_NANOS);
            }
            log(kind + " " + behavior.state());
        }
    }

    private final class Network extends Coupled implements Blueprint.Mirror {
        private final Blueprint blueprint;
        private final Map<String, Model> ends = new HashMap<>();

        Network(Blueprint blueprint) {
            super(PORTS);
            this.blueprint = blueprint;
        }

        @Override
        public String typeName() {
            return blueprint.name;
        }

        @Override
        protected void compose() {
            ends.put(Blueprint.SELF, this);
            blueprint.parts.forEach(this::added);
            blueprint.wires.forEach(this::connected);
            blueprint.selected.forEach(this::selected);
        }

        @Override
        public void added(Blueprint part) {
            ends.put(part.name, add(part.name, of(part)));
        }

        @Override
        public void removed(String name) {
            remove(ends.remove(name));
        }

        @Override
        public void connected(Wire wire) {
            Model from = ends.get(wire.from());
            if (wire.to() == null) {
                onMessage(from, source(wire), value -> blueprint.change(value, this));
            } else if (wire.offset() == 0) {
                connect(from, source(wire), ends.get(wire.to()), target(wire));
            } else {
                connect(from, source(wire), ends.get(wire.to()), target(wire), value -> value + wire.offset());
            }
        }

        @Override
        public void disconnected(Wire wire) {
            disconnect(ends.get(wire.from()), source(wire), ends.get(wire.to()), target(wire));
        }

        @Override
        public void selected(String name) {
            select(ends.get(name));
        }

        private Port<Long> source(Wire wire) {
            return (wire.from().equals(Blueprint.SELF) ? INPUTS : OUTPUTS).get(wire.source());
        }

        private Port<Long> target(Wire wire) {
            return (wire.to().equals(Blueprint.SELF) ? OUTPUTS : INPUTS).get(wire.target());
        }
    }
}
