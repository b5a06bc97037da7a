package org.espalier.study.measuring;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.espalier.engine.Model;
import org.espalier.engine.Simulation;
import org.espalier.engine.SimulationListener;
import org.espalier.runtime.Wiring;
import org.espalier.runtime.probes.Lookup;
import org.espalier.runtime.probes.Tap;

/** Keeps observers on the ports that taps lead to, those of components that come during the run included. */
public final class Taps implements SimulationListener {
    private static final long STEPS_AT_A_TIME = 1024;
    private static final String ALL_MEMBERS = "*]";

    private final Simulation simulation;
    private final List<Consumer<Model>> welcomes = new ArrayList<>();

    public Taps(Simulation simulation, boolean structureChanges) {
        this.simulation = simulation;
        // A listener slows the engine, so only a model that can grow gets one.
        if (structureChanges) {
            simulation.addListener(this);
        }
    }

    public <T> void add(Tap<T> tap, Consumer<T> observer) {
        Consumer<Model> observe = owner -> {
            Model model = Lookup.inside(owner);
            if (model.ports().find(tap.port()).isPresent()) {
                simulation.observe(model, Wiring.<T>port(model, tap.port()), observer);
            }
        };
        tap.owners().get().forEach(observe);
        List<String> path = List.of(tap.name().split("\\."));
        welcomes.add(newcomer -> {
            if (!newcomer.name().isEmpty() && isAt(path.subList(0, path.size() - 1), newcomer)) {
                observe.accept(newcomer);
            }
        });
    }

    /** Makes all steps up to and including a tick. An interrupt ends that with a {@link CancellationException}. */
    public void runUntil(long tick) {
        while (simulation.runUntilTick(tick, STEPS_AT_A_TIME)) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
        }
    }

    @Override
    public void added(Model component, int request) {
        welcomes.forEach(welcome -> welcome.accept(component));
    }

    /** Goes up from the component, since a search from the root would pass all its siblings for each newcomer. */
    private static boolean isAt(List<String> steps, Model component) {
        if (component.parent().isEmpty()) {
            return steps.isEmpty();
        }
        if (component.name().isEmpty()) {
            return isAt(steps, component.parent().get());
        }
        return !steps.isEmpty()
                && fits(steps.get(steps.size() - 1), component.name())
                && isAt(steps.subList(0, steps.size() - 1), component.parent().get());
    }

    private static boolean fits(String step, String name) {
        return step.endsWith(ALL_MEMBERS)
                ? name.regionMatches(0, step, 0, step.length() - ALL_MEMBERS.length())
                : name.equals(step);
    }
}
