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

/** What the event views show: a run that is being debugged, or a trace. Only for the UI thread. */
public interface Recording {
    /** Its name and where it stands. */
    String title();

    /** Whether it can answer now. */
    boolean isReady();

    /** The number of the current event, or 0. */
    long position();

    /** The current event, if it is still under way and so not among those that can be asked for. */
    Optional<Event> unfinished();

    /** Changes when events that it has given are void. */
    int revision();

    CompletableFuture<EventPage> events(EventQuery query);

    CompletableFuture<List<Explanation>> causes(long event, int longest);

    CompletableFuture<Agenda> agenda(int count);

    void goToEvent(long event);

    void goToTime(BigDecimal time);

    void goToPending(Agenda.Entry entry);

    /** It is no longer shown. */
    void release();
}
