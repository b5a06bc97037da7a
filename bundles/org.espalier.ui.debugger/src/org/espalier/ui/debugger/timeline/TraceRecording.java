package org.espalier.ui.debugger.timeline;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.espalier.debug.events.Agenda;
import org.espalier.debug.events.BadTraceException;
import org.espalier.debug.events.Event;
import org.espalier.debug.events.EventFilter;
import org.espalier.debug.events.EventPage;
import org.espalier.debug.events.EventQuery;
import org.espalier.debug.events.Explanation;
import org.espalier.debug.events.Trace;
import org.espalier.ui.debugger.model.Answers;

/** The events of a trace file, which is read in the background. Going to one only moves the views. */
final class TraceRecording implements Recording {
    private final String name;
    private final Trace trace;
    private final ExecutorService reader = Executors.newSingleThreadExecutor();
    private Optional<Event> current;

    /** Not for the UI thread. */
    TraceRecording(Path file) {
        this.name = file.getFileName().toString();
        this.trace = new Trace(file);
        try {
            this.current = first(new EventQuery(1, false, 1, EventFilter.ALL));
        } catch (BadTraceException e) {
            release();
            throw e;
        }
    }

    @Override
    public String title() {
        return name + ": "
                + current.map(event -> "Time " + event.time() + ", step " + event.step())
                        .orElse("This trace has no events.");
    }

    @Override
    public boolean isReady() {
        return true;
    }

    @Override
    public long position() {
        return current.map(Event::id).orElse(0L);
    }

    @Override
    public Optional<Event> unfinished() {
        return Optional.empty();
    }

    @Override
    public int revision() {
        return 0;
    }

    @Override
    public CompletableFuture<EventPage> events(EventQuery query) {
        return read(() -> trace.find(query));
    }

    @Override
    public CompletableFuture<List<Explanation>> causes(long event, int longest) {
        return read(() -> Explanation.chain(trace, trace.get(event), longest));
    }

    @Override
    public CompletableFuture<Agenda> agenda(int count) {
        long position = position();
        return read(() -> trace.agendaAfter(position, count));
    }

    @Override
    public void goToEvent(long event) {
        goTo(() -> first(new EventQuery(event, false, 1, EventFilter.ALL)).or(this::last));
    }

    @Override
    public void goToTime(BigDecimal time) {
        goTo(() -> trace.at(time).or(this::last));
    }

    @Override
    public void goToPending(Agenda.Entry entry) {
        long after = position() + 1;
        goTo(() -> trace.at(new BigDecimal(entry.time()))
                .flatMap(start -> first(new EventQuery(
                        Math.max(after, start.id()), false, 1, new EventFilter(entry.component(), Set.of(), ""))))
                .or(this::last));
    }

    @Override
    public void release() {
        reader.execute(trace::close);
        reader.shutdown();
    }

    private Optional<Event> first(EventQuery query) {
        return trace.find(query).events().stream().findFirst();
    }

    private Optional<Event> last() {
        return first(new EventQuery(Long.MAX_VALUE, true, 1, EventFilter.ALL));
    }

    private void goTo(Supplier<Optional<Event>> search) {
        Answers.use(
                read(search),
                found -> {
                    current = found;
                    Timeline.shared().changed();
                },
                Answers.complaint("Cannot Go There"));
    }

    private <T> CompletableFuture<T> read(Supplier<T> work) {
        return reader.isShutdown()
                ? CompletableFuture.failedFuture(new IOException("the trace is closed"))
                : CompletableFuture.supplyAsync(work, reader);
    }
}
