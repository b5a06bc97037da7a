package org.espalier.engine.tests.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A random hierarchy, as plain data. Every model has inputs 0 and 1 and outputs 0 and 1. Only input 0 may feed an
 * output directly, and only output 1, from which only inputs 1 are reached, so no message can circle.
 */
final class Blueprint {
    static final String SELF = "";

    final String name;
    final long seed;
    final boolean isCoupled;
    final List<Blueprint> parts = new ArrayList<>();
    final List<Wire> wires = new ArrayList<>();
    final List<String> selected = new ArrayList<>();

    private final int levels;
    private final boolean dynamic;
    private int named;

    /** A coupling that adds an offset to each value. Without a target, its messages change the structure. */
    record Wire(String from, int source, String to, int target, long offset) {}

    /** Is told of each change of structure. */
    interface Mirror {
        default void added(Blueprint part) {}

        default void removed(String name) {}

        default void connected(Wire wire) {}

        default void disconnected(Wire wire) {}

        default void selected(String name) {}
    }

    Blueprint(String name, long seed, int levels, boolean dynamic) {
        this.name = name;
        this.seed = seed;
        this.levels = levels;
        this.dynamic = dynamic;
        this.isCoupled = levels > 0;
        Random random = new Random(seed);
        Mirror nobody = new Mirror() {};
        if (isCoupled) {
            IntStream.range(0, 2 + random.nextInt(3)).forEach(i -> addPart(random, nobody));
            IntStream.range(0, 3 * parts.size() + 2).forEach(i -> addWire(random, nobody));
            IntStream.range(0, random.nextInt(3)).forEach(i -> select(random, nobody));
            if (dynamic) {
                wires.add(new Wire(parts.get(0).name, 0, null, 0, 0));
            }
        }
    }

    /** Makes the change that a message asks for. The first part, which asks, stays. */
    void change(long message, Mirror mirror) {
        Random random = new Random(seed + message * 7919 + named);
        switch (random.nextInt(5)) {
            case 0 -> {
                if (parts.size() < 6) {
                    addPart(random, mirror);
                    IntStream.range(0, 4).forEach(i -> addWire(random, mirror));
                }
            }
            case 1 -> removePart(random, mirror);
            case 2 -> addWire(random, mirror);
            case 3 -> removeWire(random, mirror);
            default -> select(random, mirror);
        }
    }

    private void addPart(Random random, Mirror mirror) {
        parts.add(new Blueprint("p" + named++, random.nextLong(), random.nextInt(levels), dynamic));
        mirror.added(parts.get(parts.size() - 1));
    }

    private void removePart(Random random, Mirror mirror) {
        if (parts.size() > 1) {
            String gone = parts.remove(1 + random.nextInt(parts.size() - 1)).name;
            wires.removeIf(wire -> gone.equals(wire.from()) || gone.equals(wire.to()));
            selected.remove(gone);
            mirror.removed(gone);
        }
    }

    private void addWire(Random random, Mirror mirror) {
        String from = anyEnd(random);
        String to = anyEnd(random);
        boolean through = from.equals(SELF) && to.equals(SELF);
        int source = through ? 0 : random.nextInt(Behavior.PORTS);
        int target = through || source == 1 ? 1 : random.nextInt(Behavior.PORTS);
        Wire wire = new Wire(from, source, to, target, random.nextInt(4) == 0 ? 1 + random.nextInt(9) : 0);
        if (through || !from.equals(to)) {
            if (wire.offset() != 0 || !wires.contains(wire)) {
                wires.add(wire);
            }
            mirror.connected(wire);
        }
    }

    private void removeWire(Random random, Mirror mirror) {
        Wire gone = wires.get(random.nextInt(wires.size()));
        if (gone.to() != null) {
            wires.removeIf(
                    wire -> new Wire(wire.from(), wire.source(), wire.to(), wire.target(), gone.offset()).equals(gone));
            mirror.disconnected(gone);
        }
    }

    private void select(Random random, Mirror mirror) {
        String chosen = parts.get(random.nextInt(parts.size())).name;
        if (!selected.contains(chosen)) {
            selected.add(chosen);
        }
        mirror.selected(chosen);
    }

    private String anyEnd(Random random) {
        int index = random.nextInt(parts.size() + 1);
        return index == parts.size() ? SELF : parts.get(index).name;
    }
}
