package org.espalier.debug.run;

import java.util.Comparator;
import java.util.List;
import org.espalier.debug.events.Event;
import org.espalier.engine.Atomic;
import org.espalier.engine.Model;
import org.espalier.engine.Port;
import org.espalier.engine.Resolution;

/** An event of the running model. It keeps objects rather than texts, since few events are ever shown. */
public final class Occurrence {
    private final long id;
    private final long step;
    private final long tick;
    private final Event.Kind kind;
    private final Model component;
    private List<Letter<?>> letters = List.of();
    private String before = "";
    private String phase = "";
    private long pendingBefore = Resolution.NEVER;
    private long next = Resolution.NEVER;
    private long cause;

    /** A message at a port, with the event that sent it. */
    record Letter<T>(Port<T> port, T value, Occurrence sending) {}

    Occurrence(long id, long step, long tick, Event.Kind kind, Model component) {
        this.id = id;
        this.step = step;
        this.tick = tick;
        this.kind = kind;
        this.component = component;
    }

    public long id() {
        return id;
    }

    public Event.Kind kind() {
        return kind;
    }

    public Model component() {
        return component;
    }

    public boolean changesPhase() {
        return kind.isTransition() && !before.equals(phase);
    }

    /** Whether it gave its component's pending internal event its time. */
    public boolean setsTimer() {
        return kind == Event.Kind.EXTERNAL ? next != pendingBefore : kind.isTransition() || kind == Event.Kind.ADD;
    }

    public Event describe(Resolution resolution) {
        boolean sends = kind == Event.Kind.SEND || kind == Event.Kind.INPUT;
        List<Event.Input> inputs = sends
                ? List.of()
                : letters.stream()
                        .sorted(Comparator.comparingInt(letter -> letter.port().index()))
                        .map(letter -> new Event.Input(
                                letter.port().name(),
                                Briefly.of(letter.value()),
                                letter.sending().component.path(),
                                letter.sending().id))
                        .toList();
        return new Event(
                id,
                step,
                resolution.format(tick),
                kind,
                component.path(),
                sends ? letters.get(0).port().name() : "",
                sends ? Briefly.of(letters.get(0).value()) : "",
                inputs,
                before,
                phase,
                next == Resolution.NEVER ? "" : resolution.format(next),
                cause);
    }

    int size() {
        return 1 + letters.size();
    }

    void carry(List<Letter<?>> messages) {
        letters = messages;
    }

    void causedBy(long event) {
        cause = event;
    }

    void noteBefore(Atomic model) {
        before = model.phase();
        pendingBefore = model.nextTick();
    }

    void noteAfter(Atomic model) {
        phase = model.phase();
        next = model.nextTick();
    }
}
