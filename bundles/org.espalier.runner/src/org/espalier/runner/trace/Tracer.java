package org.espalier.runner.trace;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.espalier.engine.Atomic;
import org.espalier.engine.Model;
import org.espalier.engine.Port;
import org.espalier.engine.Resolution;
import org.espalier.engine.Simulation;
import org.espalier.engine.SimulationListener;
import org.espalier.runner.output.Descent;
import org.espalier.runner.output.JsonLine;
import org.espalier.runner.output.JsonValues;

/**
 * Numbers the events of a run and works out their causes. It keeps one entry for each atomic model and the messages
 * of one step, so its memory does not grow with the run. Events that the filter drops keep their numbers.
 */
final class Tracer implements SimulationListener {
    /** The cause of what a model scheduled when the run began. */
    private static final long START = 0;

    private final Simulation simulation;
    private final TraceFilter filter;
    private final TraceFile file;
    private final Map<Model, History> histories = new IdentityHashMap<>();
    private final List<Long> requestCauses = new ArrayList<>();
    private long requestStep;
    private long lastEvent;
    private long lastSend;
    private Model lastSender;

    private record Arrival<T>(Port<T> port, T value, Model sender, long send) {}

    private static final class History {
        private final List<Arrival<?>> arrivals = new ArrayList<>(0);
        private boolean kept;
        private long timerTick;
        private long timerCause;
    }

    Tracer(Simulation simulation, TraceFilter filter, TraceFile file) {
        this.simulation = simulation;
        this.filter = filter;
        this.file = file;
        Descent.from(simulation.root(), component -> begin(component, START));
    }

    @Override
    public <T> void sent(Model sender, Port<T> port, T value) {
        lastSend = lastEvent + 1;
        lastSender = sender;
        event(port.isInput() ? "input" : "send", sender, json -> {
            JsonValues.write(value, json.name("port").value(port.name()).name("value"));
            if (!port.isInput()) {
                json.name("timer").value(histories.get(sender).timerCause);
            }
        });
    }

    @Override
    public <T> void delivered(Atomic receiver, Port<T> port, T value) {
        History history = histories.get(receiver);
        if (history.kept) {
            history.arrivals.add(new Arrival<>(port, value, lastSender, lastSend));
        }
    }

    @Override
    public void transitioned(Atomic model, Transition kind) {
        History history = histories.get(model);
        event(kind.name().toLowerCase(Locale.ROOT), model, json -> {
            if (kind != Transition.EXTERNAL) {
                json.name("timer").value(history.timerCause);
            }
            if (kind != Transition.INTERNAL) {
                writeArrivals(history.arrivals, json.name("inputs"));
            }
            writeSchedule(model, json);
        });
        history.arrivals.clear();
        if (kind != Transition.EXTERNAL || model.nextTick() != history.timerTick) {
            history.timerTick = model.nextTick();
            history.timerCause = lastEvent;
        }
    }

    @Override
    public void changeRequested() {
        if (requestStep != simulation.stepCount()) {
            requestStep = simulation.stepCount();
            requestCauses.clear();
        }
        requestCauses.add(lastSend);
    }

    @Override
    public void added(Model component, int request) {
        begin(component, lastEvent + 1);
        event("add", component, json -> {
            json.name("cause").value(requestCauses.get(request)).name("type").value(component.typeName());
            if (component instanceof Atomic atomic) {
                writeSchedule(atomic, json);
            }
        });
    }

    @Override
    public void removed(Model component, int request) {
        // One that is removed in the step that added it has never started.
        if (histories.containsKey(component)) {
            event("remove", component, json -> json.name("cause").value(requestCauses.get(request)));
            histories.remove(component);
        }
    }

    private void begin(Model model, long cause) {
        History history = new History();
        history.kept = filter.keeps(model);
        history.timerTick = model instanceof Atomic atomic ? atomic.nextTick() : Resolution.NEVER;
        history.timerCause = cause;
        histories.put(model, history);
    }

    private void event(String kind, Model component, JsonLine details) {
        lastEvent++;
        if (filter.keeps(simulation.tick()) && histories.get(component).kept) {
            file.line(json -> details.writeMembers(json.name("event")
                    .value(kind)
                    .name("id")
                    .value(lastEvent)
                    .name("step")
                    .value(simulation.stepCount())
                    .name("time")
                    .jsonValue(simulation.resolution().format(simulation.tick()))
                    .name("component")
                    .value(component.path())));
        }
    }

    private void writeSchedule(Atomic model, JsonWriter json) throws IOException {
        long next = model.nextTick();
        json.name("phase").value(model.phase());
        json.name("next")
                .jsonValue(
                        next == Resolution.NEVER
                                ? "null"
                                : simulation.resolution().format(next));
    }

    private static void writeArrivals(List<Arrival<?>> arrivals, JsonWriter json) throws IOException {
        arrivals.sort(Comparator.comparingInt(arrival -> arrival.port().index()));
        json.beginArray();
        for (Arrival<?> arrival : arrivals) {
            JsonValues.write(
                    arrival.value(),
                    json.beginObject().name("port").value(arrival.port().name()).name("value"));
            json.name("from")
                    .value(arrival.sender().path())
                    .name("cause")
                    .value(arrival.send())
                    .endObject();
        }
        json.endArray();
    }
}
