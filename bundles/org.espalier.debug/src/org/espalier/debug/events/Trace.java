package org.espalier.debug.events;

import com.google.common.collect.Lists;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A trace file. Its events are in order, so it finds one by bisecting the file: it needs no index, and opens a trace
 * of any length at once. Its methods throw a {@link BadTraceException}.
 */
public final class Trace implements EventStore, AutoCloseable {
    private static final int VERSION = 1;

    /** How far back the pending events are looked for. */
    private static final int AGENDA_REACH = 100_000;

    private final Path path;
    private final LineFile lines;
    private final long firstLine;

    public Trace(Path path) {
        this.path = path;
        try {
            lines = new LineFile(path);
        } catch (IOException e) {
            throw unreadable(e);
        }
        try {
            firstLine = readHeader();
        } catch (BadTraceException e) {
            close();
            throw e;
        }
    }

    @Override
    public synchronized EventPage find(EventQuery query) {
        Predicate<Event> wanted = query.filter().asPredicate();
        List<Event> found = new ArrayList<>();
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        long resumeAt = walk(query.from(), query.backwards(), event -> {
            if (found.size() == query.count() || System.nanoTime() > deadline) {
                return false;
            }
            if (wanted.test(event)) {
                found.add(event);
            }
            return true;
        });
        return new EventPage(query.backwards() ? List.copyOf(Lists.reverse(found)) : found, resumeAt);
    }

    @Override
    public synchronized long timerOf(Event event) {
        return from(seek(each -> each.id() >= event.id())).orElseThrow().timer();
    }

    /** The first event at a time or after it. */
    public synchronized Optional<Event> at(BigDecimal time) {
        return from(seek(event -> new BigDecimal(event.time()).compareTo(time) >= 0))
                .map(TraceLine::event);
    }

    /** What is pending after an event, as far as the transitions up to it tell. */
    public synchronized Agenda agendaAfter(long id, int count) {
        Map<String, Event> latest = new HashMap<>();
        int[] seen = {0};
        long unseen = walk(id, true, event -> {
            if (event.kind() != Event.Kind.SEND && event.kind() != Event.Kind.INPUT) {
                latest.putIfAbsent(event.component(), event);
            }
            return ++seen[0] <= AGENDA_REACH;
        });
        List<Agenda.Entry> pending = latest.values().stream()
                .filter(event -> !event.next().isEmpty())
                .sorted(Comparator.comparing((Event event) -> new BigDecimal(event.next()))
                        .thenComparing(Event::id))
                .map(event -> new Agenda.Entry(event.next(), event.component(), Event.Kind.INTERNAL, event.phase()))
                .toList();
        String reach = unseen == 0 ? "so far" : "in the last " + AGENDA_REACH + " events";
        return new Agenda(
                pending.stream().limit(count).toList(),
                pending.size(),
                "Of the components that have acted " + reach + ".");
    }

    @Override
    public void close() {
        try {
            lines.close();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Shows events to a visitor until it refuses one. Gives that one's number, or 0. */
    private long walk(long from, boolean backwards, Predicate<Event> visitor) {
        long edge = seek(event -> backwards ? event.id() > from : event.id() >= from);
        try {
            while (backwards ? edge > firstLine : edge < lines.size()) {
                long other = backwards ? lines.startOf(edge - 1) : lines.after(edge);
                Optional<TraceLine> line = parse(Math.min(edge, other), Math.max(edge, other));
                if (line.isPresent() && !visitor.test(line.get().event())) {
                    return line.get().event().id();
                }
                edge = other;
            }
            return 0;
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Where the events begin that pass a test, which all after them pass too. */
    private long seek(Predicate<Event> reached) {
        long low = firstLine;
        long high = lines.size();
        try {
            while (low < high) {
                long middle = lines.startOf((low + high) / 2);
                if (from(middle).map(TraceLine::event).map(reached::test).orElse(true)) {
                    high = middle;
                } else {
                    low = lines.after(middle);
                }
            }
            return low;
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** The first event from the start of a line on. */
    private Optional<TraceLine> from(long offset) {
        try {
            Optional<TraceLine> line = Optional.empty();
            for (long start = offset; line.isEmpty() && start < lines.size(); start = lines.after(start)) {
                line = parse(start, lines.after(start));
            }
            return line;
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private Optional<TraceLine> parse(long start, long end) throws IOException {
        String line = lines.read(start, end);
        try {
            return TraceLine.parse(line);
        } catch (IOException | IllegalStateException | NumberFormatException e) {
            // A run that was killed may have left half a line.
            if (!line.endsWith("\n")) {
                return Optional.empty();
            }
            throw new BadTraceException(
                    path.getFileName() + " is damaged: the line at byte " + start + " is not an event", e);
        }
    }

    /** A file without any line is the trace of a run that was killed at once. */
    private long readHeader() {
        try {
            long start = 0;
            String header = "";
            for (; header.isBlank() && start < lines.size(); start = lines.after(start)) {
                header = lines.read(start, Math.min(lines.after(start), start + Short.MAX_VALUE))
                        .replace("\uFEFF", "");
            }
            if (!header.isBlank()) {
                checkHeader(header);
            }
            return start;
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private void checkHeader(String line) {
        try {
            if (!(JsonParser.parseString(line) instanceof JsonObject header
                    && new JsonPrimitive("espalier-trace").equals(header.get("format"))
                    && header.get("version") instanceof JsonPrimitive version)) {
                throw new JsonParseException("no header");
            }
            if (version.getAsInt() > VERSION) {
                throw new BadTraceException(
                        path.getFileName() + " is a trace of version " + version + ", which needs a newer Espalier",
                        null);
            }
        } catch (JsonParseException | NumberFormatException e) {
            throw new BadTraceException(path.getFileName() + " is not an Espalier trace in UTF-8", e);
        }
    }

    private BadTraceException unreadable(IOException cause) {
        return new BadTraceException("cannot read " + path.getFileName() + ": " + cause.getMessage(), cause);
    }
}
