package org.espalier.engine.tests.random;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.engine.tests.random.Blueprint.Wire;

/**
 * The abstract simulator of DEVS, as plainly as it can be written: a tree that is searched in every step, with
 * messages handed from level to level. It shares no code with the engine.
 */
final class TextbookSimulator {
    private final Node root;
    private final boolean classic;
    private final List<Runnable> changes = new ArrayList<>();
    private Step step;
    private long now;

    /** What happened in a step: the transitions in order, and all messages at all ports. */
    record Step(long time, List<String> transitions, List<String> messages) {}

    private final class Node {
        private final Blueprint blueprint;
        private final Node parent;
        private final Behavior behavior;
        private final Map<String, Node> children = new HashMap<>();
        private final List<List<Long>> bags = List.of(new ArrayList<>(), new ArrayList<>());
        private long last = now;
        private long next;

        Node(Blueprint blueprint, Node parent) {
            this.blueprint = blueprint;
            this.parent = parent;
            this.behavior = new Behavior(blueprint.seed);
            this.next = after(behavior.delay());
            blueprint.parts.forEach(part -> children.put(part.name, new Node(part, this)));
        }

        String path() {
            return parent == null ? blueprint.name : parent.path() + "." + blueprint.name;
        }

        boolean exists() {
            return parent == null || parent.children.get(blueprint.name) == this && parent.exists();
        }

        Stream<Node> atomics() {
            return blueprint.isCoupled
                    ? blueprint.parts.stream()
                            .flatMap(part -> children.get(part.name).atomics())
                    : Stream.of(this);
        }

        Node selectImminent() {
            return !blueprint.isCoupled
                    ? this
                    : Stream.concat(
                                    blueprint.selected.stream(),
                                    blueprint.parts.stream().map(part -> part.name))
                            .map(children::get)
                            .filter(child -> child.atomics().anyMatch(atomic -> atomic.next == now))
                            .findFirst()
                            .orElseThrow()
                            .selectImminent();
        }

        void receive(int port, long value) {
            step.messages().add(path() + " in" + port + " " + value);
            if (blueprint.isCoupled) {
                route(Blueprint.SELF, port, value);
            } else {
                bags.get(port).add(value);
            }
        }

        void emit(int port, long value) {
            step.messages().add(path() + " out" + port + " " + value);
            if (parent != null) {
                parent.route(blueprint.name, port, value);
            }
        }

        private void route(String from, int source, long value) {
            for (Wire wire : blueprint.wires) {
                if (!wire.from().equals(from) || wire.source() != source) {
                    continue;
                }
                if (wire.to() == null) {
                    changes.add(() -> change(value));
                } else if (wire.to().equals(Blueprint.SELF)) {
                    emit(wire.target(), value + wire.offset());
                } else {
                    children.get(wire.to()).receive(wire.target(), value + wire.offset());
                }
            }
        }

        private void change(long message) {
            if (exists()) {
                blueprint.change(message, new Blueprint.Mirror() {});
                children.values().removeIf(child -> !blueprint.parts.contains(child.blueprint));
                blueprint.parts.forEach(part -> children.computeIfAbsent(part.name, name -> new Node(part, this)));
            }
        }

        void transition(boolean imminent) {
            if (imminent) {
                next = after(behavior.internal());
                last = now;
                step.transitions().add(path() + " internal " + behavior.state());
            }
            if (bags.stream().anyMatch(bag -> !bag.isEmpty())) {
                behavior.external(now - last, bags).ifPresent(delay -> next = after(delay));
                last = now;
                bags.forEach(List::clear);
                step.transitions().add(path() + " external " + behavior.state());
            }
        }
    }

    TextbookSimulator(Blueprint blueprint, boolean classic) {
        this.root = new Node(blueprint, null);
        this.classic = classic;
    }

    /** Runs with one input at each of the given times. */
    List<Step> run(int mostSteps, List<Long> inputTimes) {
        Deque<Long> inputs = new ArrayDeque<>(inputTimes);
        List<Step> steps = new ArrayList<>();
        while (steps.size() < mostSteps) {
            now = Stream.concat(root.atomics().map(atomic -> atomic.next), inputs.stream())
                    .min(Long::compare)
                    .orElseThrow();
            if (now == Behavior.PASSIVE) {
                break;
            }
            step = new Step(now, new ArrayList<>(), new ArrayList<>());
            boolean hasInput = inputs.remove(now);
            if (hasInput) {
                root.receive(0, now);
            }
            List<Node> imminent =
                    root.atomics().filter(atomic -> atomic.next == now).toList();
            if (classic) {
                imminent = hasInput ? List.of() : List.of(root.selectImminent());
            }
            for (Node sender : imminent) {
                IntStream.range(0, Behavior.PORTS)
                        .forEach(port -> sender.behavior.output(port).forEach(value -> sender.emit(port, value)));
            }
            for (Node atomic : root.atomics().toList()) {
                atomic.transition(imminent.contains(atomic));
            }
            changes.forEach(Runnable::run);
            changes.clear();
            steps.add(step);
        }
        return steps;
    }

    private long after(long delay) {
        return delay == Behavior.PASSIVE ? delay : now + delay;
    }
}
