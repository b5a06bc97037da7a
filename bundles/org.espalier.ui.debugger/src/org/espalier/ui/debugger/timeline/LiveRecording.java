package org.espalier.ui.debugger.timeline;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.espalier.debug.events.Agenda;
import org.espalier.debug.events.Event;
import org.espalier.debug.events.EventPage;
import org.espalier.debug.events.EventQuery;
import org.espalier.debug.events.Explanation;
import org.espalier.debug.protocol.Moment;
import org.espalier.debug.protocol.Move;
import org.espalier.debug.protocol.SimulationServer;
import org.espalier.ui.debugger.model.Answers;
import org.espalier.ui.debugger.model.SimulationThread;
import org.espalier.ui.debugger.model.Suspension;

/** The events of a run that is being debugged. Going to one takes the whole run there. */
final class LiveRecording implements Recording {
    private final SimulationThread thread;

    /** What was asked for while the run was still on its way to the last selection. */
    private Optional<Move> waiting = Optional.empty();

    LiveRecording(SimulationThread thread) {
        this.thread = thread;
    }

    SimulationThread thread() {
        return thread;
    }

    void suspended() {
        Optional<Move> next = waiting;
        waiting = Optional.empty();
        next.ifPresent(this::move);
    }

    @Override
    public String title() {
        return thread.target().getName() + ": " + thread.getName()
                + (thread.remark().isEmpty() ? "" : ". " + thread.remark());
    }

    @Override
    public boolean isReady() {
        return thread.isSuspended();
    }

    @Override
    public long position() {
        return thread.suspension().map(here -> here.moment().event()).orElse(0L);
    }

    @Override
    public Optional<Event> unfinished() {
        return thread.suspension()
                .map(Suspension::moment)
                .filter(moment -> moment.event() > moment.lastEvent())
                .map(Moment::current);
    }

    @Override
    public int revision() {
        return thread.revision();
    }

    @Override
    public CompletableFuture<EventPage> events(EventQuery query) {
        return thread.target().ask(server -> server.events(query));
    }

    @Override
    public CompletableFuture<List<Explanation>> causes(long event, int longest) {
        return thread.target()
                .ask(server -> server.causes(new SimulationServer.Why(event, longest)))
                .thenApply(SimulationServer.Chain::links);
    }

    @Override
    public CompletableFuture<Agenda> agenda(int count) {
        return thread.target().ask(server -> server.agenda(new SimulationServer.Count(count)));
    }

    @Override
    public void goToEvent(long event) {
        move(Move.toEvent(event));
    }

    @Override
    public void goToTime(BigDecimal time) {
        move(Move.toTime(time.toString()));
    }

    @Override
    public void goToPending(Agenda.Entry entry) {
        move(Move.toPending(entry.component(), entry.time()));
    }

    @Override
    public void release() {
        waiting = Optional.empty();
    }

    private void move(Move move) {
        if (thread.isSuspended()) {
            Answers.use(thread.move(move), unused -> {}, Answers.complaint("Cannot Go There"));
        } else if (thread.isStepping()) {
            waiting = Optional.of(move);
        }
    }
}
