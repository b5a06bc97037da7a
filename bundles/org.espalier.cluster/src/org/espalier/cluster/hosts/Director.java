package org.espalier.cluster.hosts;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.espalier.engine.Atomic;
import org.espalier.engine.Model;
import org.espalier.engine.Port;
import org.espalier.engine.Simulation;
import org.espalier.engine.SimulationOptions;
import org.espalier.engine.inspection.Internals;
import org.espalier.engine.inspection.Monitor;
import org.espalier.runtime.remote.Portable;
import org.espalier.runtime.remote.TypeName;

/**
 * Keeps the hosts in step with the coordinator's simulation. That is an ordinary one, in which each hosted component
 * is a {@link StandIn}, so the engine alone decides on time, order and routing. Just before the engine calls the
 * stand-ins, this asks their hosts what they are to do: once for the outputs of a step, and once for its transitions.
 */
final class Director implements Monitor {
    private final Order.Terms terms;
    private final Exchange exchange;
    private final Consumer<String> log;
    private final Timetable timetable = new Timetable();
    private final Map<TypeName, Border> borders = new HashMap<>();
    private final Map<StandIn, Blueprint> newcomers = new LinkedHashMap<>();

    /** Those that have sent or received in this step. */
    private final Set<StandIn> active = new LinkedHashSet<>();

    /** Null while it is being built. */
    private Simulation simulation;

    private long stepOfOutputs;
    private int made;

    Director(Hosts hosts, SimulationOptions options, Consumer<String> log) {
        this.terms = Order.Terms.of(options);
        this.exchange = new Exchange(hosts, () -> options.resolution().format(tick()));
        this.log = log;
    }

    StandIn standInFor(Model component, Portable portable, String host) {
        Blueprint blueprint = Blueprint.of(portable);
        Border border = borders.computeIfAbsent(blueprint.model(), unused -> new Border(portable.outline()));
        StandIn standIn = new StandIn(component, border, made++, host, this);
        newcomers.put(standIn, blueprint);
        return standIn;
    }

    void follow(Simulation built) {
        simulation = built;
        Internals.INSTANCE.monitor(built, this, true);
    }

    void requireAllHosts() {
        exchange.requireAllHosts();
    }

    /** The first stand-in to start has this done for all. */
    void createNewcomers() {
        exchange.ask(
                newcomers.keySet(),
                each -> new Order.Create(
                        each.number, each.path(), newcomers.get(each), terms, tick(), simulation != null));
        newcomers.clear();
    }

    void schedule(StandIn component, long tick) {
        timetable.put(component, tick);
    }

    void log(String line) {
        log.accept(line);
    }

    @Override
    public void outputting(Atomic model) {
        Set<StandIn> asked = new LinkedHashSet<>();
        if (stepOfOutputs != simulation.stepCount() && !terms.classic()) {
            stepOfOutputs = simulation.stepCount();
            timetable.dueAt(tick()).stream().filter(StandIn::canSendEarly).forEach(asked::add);
        }
        if (model instanceof StandIn standIn && !standIn.hasReport()) {
            asked.add(standIn);
        }
        if (!asked.isEmpty()) {
            exchange.ask(asked, each -> new Order.Output(each.number, tick(), each.takeInputs()));
            active.addAll(asked);
        }
    }

    @Override
    public <T> void delivered(Atomic receiver, Port<T> port, T value) {
        if (receiver instanceof StandIn standIn) {
            standIn.receive(port, value);
            active.add(standIn);
        }
    }

    @Override
    public void transitioning(Atomic model, Transition kind) {
        if (!active.isEmpty()) {
            exchange.ask(active, each -> new Order.Transition(each.number, tick(), each.takeInputs()));
            active.clear();
        }
    }

    @Override
    public void removed(Model component, int request) {
        if (component instanceof StandIn standIn && newcomers.remove(standIn) == null) {
            timetable.remove(standIn);
            exchange.remove(standIn);
        }
    }

    @Override
    public boolean watches(Model owner, Port<?> port) {
        return false;
    }

    @Override
    public <T> void passing(Model owner, Port<T> port, T value) {}

    private long tick() {
        return simulation == null ? 0 : simulation.tick();
    }
}
