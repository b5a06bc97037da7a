package org.espalier.ui.debugger.timeline;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.espalier.debug.events.Event;
import org.espalier.debug.events.EventFilter;
import org.espalier.debug.events.EventPage;
import org.espalier.debug.events.EventQuery;
import org.espalier.ui.debugger.model.Answers;

/**
 * The events around the current one that pass the filter, which the log and the chart both show. A run may have
 * millions, so the window follows the current event, and can be extended at either end.
 */
public final class EventWindow {
    private static final int BEFORE = 200;
    private static final int AFTER = 100;
    private static final int MOST = 2000;

    private final Timeline timeline;
    private EventFilter filter = EventFilter.ALL;
    private List<Event> events = List.of();

    /** The numbers at which a search for more would go on. Earlier is 0 at the start; later is 0 at the end. */
    private long earlier;

    private long later;
    private long loadedFor = -1;
    private int revision;

    /** Tells the answers to the latest question from those that are out of date. */
    private int question;

    private String status = "";

    EventWindow(Timeline timeline) {
        this.timeline = timeline;
    }

    /** The list stays the same object for as long as its events do. */
    public List<Event> events() {
        return events;
    }

    public EventFilter filter() {
        return filter;
    }

    /** Says that a search is going on or has failed, or else nothing. */
    public String status() {
        return status;
    }

    public void setFilter(EventFilter wanted) {
        filter = wanted;
        clear();
        timeline.changed();
    }

    /** Loads the events around the current one, unless it has them. */
    public void follow() {
        Recording recording = timeline.recording().filter(Recording::isReady).orElse(null);
        if (recording == null) {
            return;
        }
        long position = recording.position();
        boolean inside = !events.isEmpty()
                && position >= events.get(0).id()
                && position < Iterables.getLast(events).id();
        if (revision == recording.revision() && (position == loadedFor || inside)) {
            loadedFor = position;
            return;
        }
        loadedFor = position;
        revision = recording.revision();
        int asked = ++question;
        Optional<Event> unfinished = recording.unfinished().filter(filter.asPredicate());
        search(
                recording,
                new EventQuery(position, true, BEFORE, filter),
                asked,
                before -> search(recording, new EventQuery(position + 1, false, AFTER, filter), asked, after -> {
                    earlier = before.resumeAt();
                    later = after.resumeAt();
                    show(Stream.of(before.events(), unfinished.stream().toList(), after.events())
                            .flatMap(List::stream)
                            .toList());
                }));
    }

    /** Adds events at one end. Beyond a limit, it drops as many at the other. */
    public void extend(boolean backwards) {
        long from = backwards ? earlier : later;
        timeline.recording()
                .filter(recording -> recording.isReady() && from > 0)
                .ifPresent(recording ->
                        search(recording, new EventQuery(from, backwards, BEFORE, filter), ++question, more -> {
                            List<Event> all = backwards ? joined(more.events(), events) : joined(events, more.events());
                            int excess = Math.max(0, all.size() - MOST);
                            earlier = backwards
                                    ? more.resumeAt()
                                    : excess > 0 ? all.get(excess - 1).id() : earlier;
                            later = !backwards
                                    ? more.resumeAt()
                                    : excess > 0 ? all.get(MOST).id() : later;
                            show(backwards ? all.subList(0, all.size() - excess) : all.subList(excess, all.size()));
                        }));
    }

    void clear() {
        question++;
        events = List.of();
        loadedFor = -1;
        earlier = 0;
        later = 0;
        status = "";
    }

    /** A search that gives up is continued for as long as it has found nothing, and is still wanted. */
    private void search(Recording recording, EventQuery query, int asked, Consumer<EventPage> use) {
        Answers.use(
                recording.events(query),
                page -> {
                    if (asked != question) {
                        return;
                    }
                    if (page.events().isEmpty() && page.resumeAt() > 0) {
                        status = "Searching at event " + page.resumeAt() + "…";
                        timeline.changed();
                        search(
                                recording,
                                new EventQuery(page.resumeAt(), query.backwards(), query.count(), filter),
                                asked,
                                use);
                    } else {
                        use.accept(page);
                    }
                },
                reason -> {
                    if (asked == question && recording instanceof LiveRecording) {
                        // The run has moved on, and its next stop asks again.
                        loadedFor = -1;
                    } else if (asked == question) {
                        status = reason;
                        timeline.changed();
                    }
                });
    }

    private void show(List<Event> found) {
        events = found;
        status = "";
        timeline.changed();
    }

    private static List<Event> joined(List<Event> first, List<Event> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
