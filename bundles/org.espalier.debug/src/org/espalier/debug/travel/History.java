package org.espalier.debug.travel;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.espalier.debug.events.Event;
import org.espalier.debug.events.EventFilter;
import org.espalier.debug.events.EventPage;
import org.espalier.debug.events.EventQuery;
import org.espalier.debug.events.EventStore;
import org.espalier.debug.events.PathPattern;
import org.espalier.debug.run.ComponentTest;
import org.espalier.debug.run.Execution;
import org.espalier.debug.run.Occurrence;
import org.espalier.debug.run.Point;
import org.espalier.debug.run.Position;
import org.espalier.debug.run.Trigger;
import org.espalier.engine.Model;
import org.espalier.engine.Resolution;

/**
 * The events of the run so far. None are stored but the latest: the others are found by replaying, after which the
 * run must come back to where it stood.
 */
public final class History implements EventStore {
    private static final int FIRST_WINDOW = 2048;
    private static final int LARGEST_WINDOW = 1 << 20;

    private final Execution execution;
    private final Resolution resolution;
    private boolean away;

    private record Found(List<Occurrence> events, long resumeAt) {}

    private History(Execution execution) {
        this.execution = execution;
        this.resolution = execution.debuggee().resolution();
    }

    /** Answers a question, and leaves the run where it was. */
    public static <T> T consult(Execution execution, Function<History, T> question) {
        Position home = execution.position();
        History history = new History(execution);
        try {
            return question.apply(history);
        } finally {
            if (history.away) {
                new Seeker(execution).seek(home);
            }
        }
    }

    @Override
    public EventPage find(EventQuery query) {
        EventFilter filter = query.filter();
        Predicate<Model> components = filter.components().isBlank()
                ? any -> true
                : new ComponentTest(PathPattern.withContents(filter.components())::matches);
        Found found = search(
                query,
                PATIENCE,
                event -> filter.keeps(event.kind())
                        && components.test(event.component())
                        && (filter.text().isEmpty() || filter.findsTextIn(event.describe(resolution))));
        return new EventPage(
                found.events().stream().map(event -> event.describe(resolution)).toList(), found.resumeAt());
    }

    @Override
    public long timerOf(Event event) {
        Predicate<Model> own = new ComponentTest(event.component()::equals);
        EventQuery before = new EventQuery(event.id() - 1, true, 1, EventFilter.ALL);
        return search(before, Duration.ofDays(1), earlier -> earlier.setsTimer() && own.test(earlier.component()))
                .events()
                .stream()
                .mapToLong(Occurrence::id)
                .findFirst()
                .orElse(0);
    }

    /** Replays from the first step at full speed, for as long as a test of each step's tick allows. */
    public void replay(LongPredicate goOn) {
        away = true;
        execution.rewindFor(1);
        execution.advance(
                new Trigger() {
                    @Override
                    public boolean firesAt(Point point) {
                        return execution.step() > 0 && execution.isClose() && !goOn.test(execution.tick());
                    }

                    @Override
                    public boolean needsCloseLook(long step, long tick) {
                        return !goOn.test(tick);
                    }
                },
                Long.MAX_VALUE);
    }

    private Found search(EventQuery query, Duration patience, Predicate<Occurrence> wanted) {
        long deadline = System.nanoTime() + patience.toNanos();
        long last = execution.lastEvent();
        int direction = query.backwards() ? -1 : 1;
        List<Occurrence> found = new ArrayList<>();
        long next = query.backwards() ? Math.min(query.from(), last) : Math.max(query.from(), 1);
        for (int window = FIRST_WINDOW; next >= 1 && next <= last && found.size() < query.count(); ) {
            Optional<Occurrence> known = execution.recall(next);
            if (known.isPresent()) {
                known.filter(wanted).ifPresent(found::add);
                next += direction;
            } else if (System.nanoTime() > deadline) {
                break;
            } else {
                long far = Math.max(1, Math.min(last, next + (long) direction * window));
                found.addAll(scan(next, far, query.backwards(), query.count() - found.size(), wanted));
                next = (found.size() == query.count() ? Iterables.getLast(found).id() : far) + direction;
                window = Math.min(8 * window, LARGEST_WINDOW);
            }
        }
        return new Found(query.backwards() ? Lists.reverse(found) : found, next > last ? 0 : Math.max(0, next));
    }

    /** The wanted events that are nearest to one end of a stretch, nearest first. */
    private List<Occurrence> scan(long near, long far, boolean backwards, int count, Predicate<Occurrence> wanted) {
        long first = Math.min(near, far);
        long last = Math.max(near, far);
        Deque<Occurrence> found = new ArrayDeque<>();
        away = true;
        execution.rewindFor(execution.snapshots().stepAfterLatest(entry -> entry.events() < first));
        execution.advance(
                new Goals(execution).near(first, point -> {
                    if (!(point instanceof Point.Done done) || done.event().id() < first) {
                        return false;
                    }
                    if (wanted.test(done.event())) {
                        found.add(done.event());
                    }
                    if (found.size() > count) {
                        found.removeFirst();
                    }
                    return done.event().id() >= last || !backwards && found.size() == count;
                }),
                Long.MAX_VALUE);
        return backwards ? Lists.reverse(List.copyOf(found)) : List.copyOf(found);
    }
}
