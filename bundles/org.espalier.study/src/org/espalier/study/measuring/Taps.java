package org.espalier.study.measuring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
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

    private final Simulation simulation;
    private final boolean structureChanges;
    private final List<Runnable> searches = new ArrayList<>();
    private boolean grown;

    public Taps(Simulation simulation, boolean structureChanges) {
        this.simulation = simulation;
        this.structureChanges = structureChanges;
        // A listener slows the engine, so only a model that can grow gets one.
        if (structureChanges) {
            simulation.addListener(this);
        }
    }

    public <T> void add(Tap<T> tap, Consumer<T> observer) {
        Set<Model> observed = Collections.newSetFromMap(new java.util.WeakHashMap<>());
        Runnable search = () -> {
            for (Model owner : tap.owners().get()) {
                Model model = Lookup.inside(owner);
                if (model.ports().find(tap.port()).isPresent() && observed.add(model)) {
                    simulation.observe(model, Wiring.<T>port(model, tap.port()), observer);
                }
            }
        };
        search.run();
        searches.add(search);
    }

    /** Makes all steps up to and including a tick. An interrupt ends that with a {@link CancellationException}. */
    public void runUntil(long tick) {
        while (simulation.runUntilTick(tick, structureChanges ? 1 : STEPS_AT_A_TIME)) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            if (grown) {
                grown = false;
                searches.forEach(Runnable::run);
            }
        }
    }

    @Override
    public void added(Model component, int request) {
        grown = true;
    }
}
