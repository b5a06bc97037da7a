package org.espalier.debug.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.espalier.engine.Model;
import org.espalier.engine.Port;
import org.espalier.engine.Simulation;
import org.espalier.engine.inspection.Internals;
import org.espalier.runtime.debugging.DebugProbe;

/** What the user has done by hand. Every replay does it again at the same place. */
public final class Journal {
    private final Hierarchy hierarchy;
    private final List<Injection<?>> injections = new ArrayList<>();
    private final List<Edit<?>> edits = new ArrayList<>();

    /**
     * A message for an input. It joins the first step at its time after the one in which it was asked for.
     *
     * @param afterStep the last step that had begun by then
     * @param late whether that step was at the message's own time
     */
    public record Injection<T>(
            Position made, long afterStep, boolean late, long tick, String path, Port<T> port, T value) {
        boolean isPending(Simulation simulation) {
            return simulation.stepCount() <= afterStep || simulation.tick() < tick;
        }
    }

    /** A new value for a state variable. */
    public record Edit<T>(Position made, String path, String variable, T value) {}

    Journal(Hierarchy hierarchy) {
        this.hierarchy = hierarchy;
    }

    public List<Injection<?>> injections() {
        return Collections.unmodifiableList(injections);
    }

    public List<Edit<?>> edits() {
        return Collections.unmodifiableList(edits);
    }

    void add(Injection<?> injection) {
        injections.add(injection);
    }

    void add(Edit<?> edit) {
        edits.add(edit);
    }

    /** Gives the number of entries that it has dropped. */
    int forgetAfter(Position position) {
        int before = injections.size() + edits.size();
        injections.removeIf(injection -> position.isBefore(injection.made()));
        edits.removeIf(edit -> position.isBefore(edit.made()));
        return before - injections.size() - edits.size();
    }

    /** The tick of the next step, given that of the model's own next event. */
    long nextTick(Simulation simulation, long own) {
        long next = own;
        for (int i = 0; i < injections.size(); i++) {
            if (injections.get(i).tick() < next
                    && receiverOf(injections.get(i), simulation).isPresent()) {
                next = injections.get(i).tick();
            }
        }
        return next;
    }

    /** To be called just before the step at a tick. */
    void inject(Simulation simulation, long tick) {
        for (int i = 0; i < injections.size(); i++) {
            if (injections.get(i).tick() == tick) {
                deliver(injections.get(i), simulation);
            }
        }
    }

    /** The first point of a step after a given one at which there is an edit. */
    long nextEdit(long step, long point) {
        for (int i = 0; i < edits.size(); i++) {
            Position made = edits.get(i).made();
            if (made.step() == step && made.point() > point) {
                return made.point();
            }
        }
        return DebugProbe.NO_ALARM;
    }

    void edit(long step, long point) {
        for (int i = 0; i < edits.size(); i++) {
            Edit<?> edit = edits.get(i);
            if (edit.made().step() == step && edit.made().point() == point) {
                hierarchy.write(Hierarchy.inner(hierarchy.get(edit.path())), edit.variable(), edit.value());
            }
        }
    }

    private <T> void deliver(Injection<T> injection, Simulation simulation) {
        receiverOf(injection, simulation)
                .ifPresent(receiver -> Internals.INSTANCE.inject(
                        simulation, receiver, injection.port(), injection.value(), injection.tick()));
    }

    /** A message for a component that is gone by its time is lost. */
    private Optional<Model> receiverOf(Injection<?> injection, Simulation simulation) {
        return simulation.stepCount() >= injection.afterStep() && injection.isPending(simulation)
                ? hierarchy
                        .find(injection.path())
                        .filter(model -> model.ports() == injection.port().owner())
                : Optional.empty();
    }
}
