package org.espalier.debug.tests;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.espalier.compiler.ModelCompiler;
import org.espalier.engine.Atomic;
import org.espalier.engine.Coupled;
import org.espalier.engine.Model;
import org.espalier.engine.Port;
import org.espalier.engine.Resolution;
import org.espalier.engine.Simulation;
import org.espalier.engine.SimulationListener;
import org.espalier.engine.SimulationOptions;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.runner.Settings;
import org.espalier.runtime.ArgumentContext;
import org.espalier.runtime.ModelFactory;
import org.espalier.runtime.Stateful;
import org.espalier.runtime.values.Printing;

/** A plain compilation, run on the plain engine without a stop. It notes the state before each transition. */
final class StraightRun implements SimulationListener {
    private final Map<Long, Map<String, String>> wanted;
    private final Simulation simulation;
    private long events;

    private StraightRun(Simulation simulation, Set<Long> transitions) {
        this.simulation = simulation;
        this.wanted = new HashMap<>();
        transitions.forEach(id -> wanted.put(id, Map.of()));
    }

    /** For each of some transitions, the phases, timers and state variables by path. */
    static Map<Long, Map<String, String>> statesBefore(
            Set<Long> transitions, Sample sample, String model, SimulationOptions options) {
        ModelBase base = ModelBase.of(List.of(new SourceText("sample", sample.text())));
        ModelFactory factory = ModelCompiler.compile(
                        base,
                        base.models().stream()
                                .filter(each -> each.getName().equals(model))
                                .findFirst()
                                .orElseThrow(),
                        ModelCompiler.runtimeLoader())
                .load(ModelCompiler.runtimeLoader());
        try (Simulation simulation = new Simulation(
                factory.create(new Settings(List.of(), ArgumentContext.ofRoot(options.seed(), text -> {}))), options)) {
            StraightRun run = new StraightRun(simulation, transitions);
            simulation.addListener(run);
            simulation.run();
            return run.wanted;
        }
    }

    @Override
    public <T> void sent(Model sender, Port<T> port, T value) {
        count();
    }

    @Override
    public void transitioned(Atomic model, Transition kind) {
        count();
    }

    @Override
    public void added(Model component, int request) {
        count();
    }

    @Override
    public void removed(Model component, int request) {
        count();
    }

    /** A step begins with a send, so each transition follows an event of its own step. */
    private void count() {
        events++;
        wanted.computeIfPresent(events + 1, (id, unknown) -> state());
    }

    private Map<String, String> state() {
        Map<String, String> state = new TreeMap<>();
        for (Model component : ((Coupled) simulation.root()).components()) {
            Atomic model = (Atomic) component;
            state.put(
                    model.path(),
                    model.phase() + " "
                            + (model.nextTick() == Resolution.NEVER
                                    ? ""
                                    : simulation.resolution().format(model.nextTick())));
            ((Stateful) model).showState(new Stateful.Viewer() {
                @Override
                public <T> void view(String name, T value) {
                    state.put(model.path() + "." + name, Printing.quoted(value));
                }
            });
        }
        return state;
    }
}
