package org.espalier.debug.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.espalier.debug.events.Event;
import org.espalier.engine.Atomic;
import org.espalier.engine.Model;
import org.espalier.engine.Port;
import org.espalier.engine.inspection.Internals;
import org.espalier.engine.inspection.Monitor;

/** Watches the close steps: it numbers their events as a trace does, keeps the latest, and reports each point. */
final class Recorder implements Monitor {
    private static final int KEPT = 1 << 15;

    /** A transition with a larger bag is not kept, which bounds the memory. */
    private static final int LARGEST_KEPT = 128;

    private final Consumer<Point> points;
    private final Occurrence[] latest = new Occurrence[KEPT];
    private final List<Long> requestCauses = new ArrayList<>();
    private Map<Atomic, List<Occurrence.Letter<?>>> bags = new IdentityHashMap<>();
    private long step;
    private long tick;
    private long countBefore;
    private long count;
    private Occurrence sending;
    private Occurrence transition;

    Recorder(Consumer<Point> points) {
        this.points = points;
    }

    void beginStep(long number, long time, long eventsBefore) {
        step = number;
        tick = time;
        countBefore = eventsBefore;
        count = eventsBefore;
        requestCauses.clear();
        if (!bags.isEmpty()) {
            bags = new IdentityHashMap<>();
        }
    }

    /** The events that have happened. */
    long count() {
        return count;
    }

    /** The events of the present step so far. */
    long stepSize() {
        return count - countBefore;
    }

    Optional<Occurrence> recall(long id) {
        return Optional.ofNullable(latest[(int) (id % KEPT)]).filter(event -> event.id() == id);
    }

    void forgetAfter(long id) {
        Arrays.setAll(latest, slot -> latest[slot] == null || latest[slot].id() > id ? null : latest[slot]);
    }

    /** A model without a name has the ports of the one around it. */
    @Override
    public boolean watches(Model owner, Port<?> port) {
        return Hierarchy.outer(owner) == owner;
    }

    @Override
    public <T> void passing(Model owner, Port<T> port, T value) {
        points.accept(new Point.Passage<>(owner, port, value));
    }

    @Override
    public void outputting(Atomic model) {
        points.accept(new Point.Output(model));
    }

    @Override
    public <T> void sent(Model sender, Port<T> port, T value) {
        sending = next(port.isInput() ? Event.Kind.INPUT : Event.Kind.SEND, sender);
        sending.carry(List.of(new Occurrence.Letter<>(port, value, sending)));
        finish(sending);
    }

    @Override
    public <T> void delivered(Atomic receiver, Port<T> port, T value) {
        bags.computeIfAbsent(receiver, unused -> new ArrayList<>(1)).add(new Occurrence.Letter<>(port, value, sending));
    }

    @Override
    public void transitioning(Atomic model, Transition kind) {
        transition = next(
                switch (kind) {
                    case INTERNAL -> Event.Kind.INTERNAL;
                    case EXTERNAL -> Event.Kind.EXTERNAL;
                    case CONFLUENT -> Event.Kind.CONFLUENT;
                },
                model);
        if (kind != Transition.INTERNAL) {
            transition.carry(bags.remove(model));
        }
        transition.noteBefore(model);
        points.accept(new Point.Transition(transition));
    }

    @Override
    public void transitioned(Atomic model, Transition kind) {
        transition.noteAfter(model);
        finish(transition);
    }

    @Override
    public void changeRequested() {
        requestCauses.add(sending.id());
    }

    @Override
    public void added(Model component, int request) {
        Occurrence event = next(Event.Kind.ADD, component);
        event.causedBy(requestCauses.get(request));
        if (component instanceof Atomic model) {
            event.noteAfter(model);
        }
        finish(event);
    }

    @Override
    public void removed(Model component, int request) {
        if (Internals.INSTANCE.hasBegun(component)) {
            Occurrence event = next(Event.Kind.REMOVE, component);
            event.causedBy(requestCauses.get(request));
            finish(event);
        }
    }

    private Occurrence next(Event.Kind kind, Model component) {
        return new Occurrence(count + 1, step, tick, kind, component);
    }

    private void finish(Occurrence event) {
        count++;
        latest[(int) (count % KEPT)] = event.size() <= LARGEST_KEPT ? event : null;
        points.accept(new Point.Done(event));
    }
}
