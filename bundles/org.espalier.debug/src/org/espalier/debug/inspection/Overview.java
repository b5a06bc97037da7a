package org.espalier.debug.inspection;

import com.google.common.collect.Ordering;
import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.espalier.compiler.debugging.Layout;
import org.espalier.debug.events.Agenda;
import org.espalier.debug.events.Event;
import org.espalier.debug.protocol.ComponentInfo;
import org.espalier.debug.protocol.Moment;
import org.espalier.debug.protocol.SimulationServer;
import org.espalier.debug.run.Briefly;
import org.espalier.debug.run.Execution;
import org.espalier.debug.run.Hierarchy;
import org.espalier.debug.run.Journal;
import org.espalier.debug.run.Occurrence;
import org.espalier.debug.run.Point;
import org.espalier.engine.Atomic;
import org.espalier.engine.Model;
import org.espalier.engine.Port;
import org.espalier.engine.Resolution;
import org.espalier.engine.SimulationException;
import org.espalier.lang.types.Type;
import org.espalier.runner.input.InputEvent;

/** Answers the questions about a run as a whole: where it stands, its components, and what is to come. */
public record Overview(Execution execution) {
    private record Pending(long tick, long order, Supplier<Agenda.Entry> entry) {}

    public Moment moment() {
        Optional<Occurrence> event = currentEvent();
        Model component = execution
                .failure()
                .map(SimulationException::component)
                .or(() -> execution.point().map(unused -> execution.stack().component()))
                .orElse(execution.hierarchy().root());
        boolean between = execution.position().point() == 0;
        return new Moment(
                format(execution.tick()),
                execution.step() - (between ? 1 : 0),
                event.map(Occurrence::id).orElse(execution.eventCount()),
                execution.lastEvent(),
                component == null ? "" : component.path(),
                new Frames(execution).activity(),
                event.map(known -> known.describe(execution.debuggee().resolution()))
                        .orElse(null));
    }

    public SimulationServer.Components components(String path, int start, int count) {
        Model parent = execution.hierarchy().get(path);
        return new SimulationServer.Components(
                infoOf(parent),
                Hierarchy.children(parent).stream()
                        .skip(Math.max(0, start))
                        .limit(Math.max(0, count))
                        .map(this::infoOf)
                        .toList());
    }

    public Agenda agenda(int count) {
        List<Pending> all = new ArrayList<>();
        long begun = execution.position().point() == 0 ? execution.step() - 1 : execution.step();
        for (InputEvent<?> input : execution.inputs()) {
            if (input.tick() > execution.tick() || begun == 0) {
                all.add(input(
                        all.size(), input.tick(), execution.hierarchy().root().path(), input.port(), input.value()));
            }
        }
        for (Journal.Injection<?> input : execution.journal().injections()) {
            if (input.tick() > execution.tick() || begun <= input.afterStep()) {
                all.add(input(all.size(), input.tick(), input.path(), input.port(), input.value()));
            }
        }
        Traverser.<Model>forTree(Hierarchy::children)
                .depthFirstPreOrder(execution.hierarchy().get(""))
                .forEach(component -> {
                    if (Hierarchy.inner(component) instanceof Atomic model && model.nextTick() != Resolution.NEVER) {
                        all.add(new Pending(
                                model.nextTick(),
                                all.size(),
                                () -> new Agenda.Entry(
                                        format(model.nextTick()), model.path(), Event.Kind.INTERNAL, model.phase())));
                    }
                });
        List<Pending> first = Ordering.from(
                        Comparator.comparingLong(Pending::tick).thenComparingLong(Pending::order))
                .leastOf(all, Math.max(0, count));
        return new Agenda(first.stream().map(pending -> pending.entry().get()).toList(), all.size(), "");
    }

    /** In an output function, that is its latest message. */
    private Optional<Occurrence> currentEvent() {
        if (execution.position().point() == 0) {
            return Optional.empty();
        }
        Point activity = execution.stack().activity().orElse(null);
        if (activity instanceof Point.Output output) {
            return execution
                    .recall(execution.eventCount())
                    .filter(last -> last.kind() == Event.Kind.SEND && last.component() == output.model());
        }
        return Frames.eventOf(activity);
    }

    private <T, V> Pending input(long order, long tick, String path, Port<T> port, V value) {
        return new Pending(
                tick,
                order,
                () -> new Agenda.Entry(
                        format(tick), path, Event.Kind.INPUT, Event.message(port.name(), Briefly.of(value))));
    }

    private ComponentInfo infoOf(Model component) {
        Map<String, Type> types =
                execution.hierarchy().layoutOf(component).map(Layout::portTypes).orElse(Map.of());
        List<ComponentInfo.Input> inputs = component.ports().all().stream()
                .filter(port -> port.isInput() && types.containsKey(port.name()))
                .map(port -> new ComponentInfo.Input(
                        port.name(), types.get(port.name()).toString()))
                .toList();
        Optional<Atomic> atomic = Optional.of(Hierarchy.inner(component))
                .filter(Atomic.class::isInstance)
                .map(Atomic.class::cast);
        return new ComponentInfo(
                component.name(),
                component.path(),
                component.typeName(),
                atomic.map(Atomic::phase).orElse(""),
                atomic.map(Atomic::nextTick)
                        .filter(next -> next != Resolution.NEVER)
                        .map(this::format)
                        .orElse(""),
                Hierarchy.children(component).size(),
                inputs);
    }

    private String format(long tick) {
        return execution.debuggee().resolution().format(tick);
    }
}
