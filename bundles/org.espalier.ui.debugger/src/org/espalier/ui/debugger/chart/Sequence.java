package org.espalier.ui.debugger.chart;

import com.google.common.collect.Iterables;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.espalier.debug.events.Event;

/**
 * The geometry of a sequence chart. Lifelines are rows and time runs to the right. Positions along it are in units, of
 * which the events take one each on average, whichever the axis.
 */
public final class Sequence {
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    private final List<Event> events;
    private final List<String> lanes;
    private final Map<String, Integer> laneByPath = new HashMap<>();
    private final Map<Long, Integer> indexById = new HashMap<>();
    private final double[] positions;

    /** A message between two events, given by their indices. The sending is -1 if it is not in the chart. */
    public record Arrow(int sending, int fromLane, int receipt, String port) {}

    /** A stretch of a lifeline in one phase. It is timed if an internal event is pending. */
    public record Stay(int lane, double from, double to, String phase, boolean timed) {}

    /** The events from one index to another, which all happen at one time. */
    public record Instant(int first, int last, String time) {}

    public Sequence(List<Event> events, boolean linear) {
        this.events = events;
        this.lanes = events.stream()
                .map(Event::component)
                .distinct()
                .sorted(Comparator.comparing(Sequence::sortKey))
                .toList();
        lanes.forEach(path -> laneByPath.put(path, laneByPath.size()));
        events.forEach(event -> indexById.put(event.id(), indexById.size()));
        double span = events.isEmpty() ? 0 : since(Iterables.getLast(events));
        this.positions = IntStream.range(0, events.size())
                .mapToDouble(index ->
                        !linear ? index : span == 0 ? 0 : since(events.get(index)) / span * (events.size() - 1))
                .toArray();
    }

    public List<Event> events() {
        return events;
    }

    public List<String> lanes() {
        return lanes;
    }

    public int laneOf(int index) {
        return laneByPath.get(events.get(index).component());
    }

    public double positionOf(int index) {
        return positions[index];
    }

    /** Or -1. */
    public int indexOf(long event) {
        return indexById.getOrDefault(event, -1);
    }

    public List<Arrow> arrows() {
        List<Arrow> arrows = new ArrayList<>();
        for (int index = 0; index < events.size(); index++) {
            for (Event.Input input : events.get(index).inputs()) {
                arrows.add(new Arrow(
                        indexOf(input.cause()), laneByPath.getOrDefault(input.from(), -1), index, input.port()));
            }
        }
        return arrows;
    }

    /** Where a lifeline begins: at its component's addition, or else before the chart. */
    public double birthOf(int lane) {
        return indicesOn(lane)
                .limit(1)
                .filter(index -> events.get(index).kind() == Event.Kind.ADD)
                .mapToDouble(this::positionOf)
                .findFirst()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    public double deathOf(int lane) {
        int last = indicesOn(lane).max().orElseThrow();
        return events.get(last).kind() == Event.Kind.REMOVE ? positions[last] : Double.POSITIVE_INFINITY;
    }

    /** A phase that is entered again goes on as one stay. */
    public List<Stay> stays() {
        List<Stay> stays = new ArrayList<>();
        Map<Integer, Stay> open = new HashMap<>();
        for (int index = 0; index < events.size(); index++) {
            Event event = events.get(index);
            int lane = laneOf(index);
            if (event.phase().isEmpty()
                    && event.kind() != Event.Kind.REMOVE
                    && event.before().isEmpty()) {
                continue;
            }
            Stay last = open.computeIfAbsent(
                    lane, unused -> new Stay(lane, -1, 0, event.before(), event.kind() != Event.Kind.EXTERNAL));
            if (!last.phase().equals(event.phase())
                    || last.timed() == event.next().isEmpty()) {
                stays.add(new Stay(lane, last.from(), positions[index], last.phase(), last.timed()));
                open.put(
                        lane,
                        new Stay(
                                lane,
                                positions[index],
                                0,
                                event.phase(),
                                !event.next().isEmpty()));
            }
        }
        open.values()
                .forEach(last ->
                        stays.add(new Stay(last.lane(), last.from(), events.size(), last.phase(), last.timed())));
        return stays.stream().filter(stay -> !stay.phase().isEmpty()).toList();
    }

    public List<Instant> instants() {
        List<Instant> instants = new ArrayList<>();
        int first = 0;
        for (int index = 1; index <= events.size(); index++) {
            if (index == events.size()
                    || !events.get(index).time().equals(events.get(first).time())) {
                instants.add(new Instant(first, index - 1, events.get(first).time()));
                first = index;
            }
        }
        return instants;
    }

    /** The index of the event on a lifeline that is nearest to a position. */
    public OptionalInt nearest(int lane, double position) {
        return indicesOn(lane)
                .boxed()
                .min(Comparator.comparingDouble(index -> Math.abs(positions[index] - position)))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
    }

    /** Puts its length before each number, so that stage[10] follows stage[9]. */
    private static String sortKey(String path) {
        return NUMBER.matcher(path)
                .replaceAll(digits -> (char) ('A' + Math.min(25, digits.group().length())) + digits.group());
    }

    private IntStream indicesOn(int lane) {
        return IntStream.range(0, events.size()).filter(index -> laneOf(index) == lane);
    }

    private double since(Event event) {
        return new BigDecimal(event.time())
                .subtract(new BigDecimal(events.get(0).time()))
                .doubleValue();
    }
}
