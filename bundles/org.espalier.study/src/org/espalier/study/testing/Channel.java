package org.espalier.study.testing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import org.espalier.engine.Resolution;
import org.espalier.engine.Signal;
import org.espalier.runtime.values.Printing;

/**
 * The messages that came at one port, held against those that should have. They must come in order and there must be
 * no others. Messages that are due at one time may come in any order, as they are a bag.
 *
 * @param <T> the Java type of the messages
 */
final class Channel<T> {
    private final String name;
    private final String place;
    private final Resolution resolution;
    private final List<Expected<T>> expected = new ArrayList<>();
    private final List<Arrival<T>> arrivals = new ArrayList<>();

    /** Takes what follows the port's name in a message about it. An exact one is matched before one with a guard. */
    record Expected<T>(String place, OptionalLong tick, Predicate<T> test, boolean exact, String text) {}

    record Arrival<T>(long tick, T value) {}

    /** Takes the place to blame for a message that nothing expects. */
    Channel(String name, String place, Resolution resolution) {
        this.name = name;
        this.place = place;
        this.resolution = resolution;
    }

    static <T> String argument(T value) {
        return value instanceof Signal ? "" : "(" + Printing.quoted(value) + ")";
    }

    void expect(Expected<T> message) {
        expected.add(message);
    }

    void arrive(long tick, T value) {
        arrivals.add(new Arrival<>(tick, value));
    }

    /** Takes the ticks by which a time may be off, and the tick at which the run ended. */
    Optional<Finding> firstDifference(long slack, long end) {
        if (expected.stream().allMatch(each -> each.tick().isPresent())) {
            expected.sort(Comparator.comparingLong(each -> each.tick().getAsLong()));
        }
        Deque<Expected<T>> waiting = new ArrayDeque<>(expected);
        for (Arrival<T> arrival : arrivals) {
            Expected<T> next = waiting.peek();
            long due = next == null ? Resolution.NEVER : next.tick().orElse(arrival.tick());
            String came = name + argument(arrival.value()) + " at " + resolution.format(arrival.tick());
            if (next == null) {
                return Optional.of(new Finding(
                        arrival.tick(),
                        place,
                        "expected nothing" + (expected.isEmpty() ? "" : " more") + ", but got " + came));
            }
            if (Math.abs(due - arrival.tick()) > slack || !take(arrival, waiting)) {
                return Optional.of(
                        new Finding(Math.min(due, arrival.tick()), next.place(), describe(next) + ", but got " + came));
            }
        }
        return Optional.ofNullable(waiting.peek())
                .map(next -> new Finding(
                        next.tick().orElse(end),
                        next.place(),
                        describe(next) + ", but nothing came by " + resolution.format(end)));
    }

    private boolean take(Arrival<T> arrival, Deque<Expected<T>> waiting) {
        Expected<T> next = waiting.element();
        for (boolean exact : new boolean[] {true, false}) {
            for (Iterator<Expected<T>> candidates = waiting.iterator(); candidates.hasNext(); ) {
                Expected<T> each = candidates.next();
                if (each != next && (next.tick().isEmpty() || !each.tick().equals(next.tick()))) {
                    break;
                }
                if (each.exact() == exact && each.test().test(arrival.value())) {
                    candidates.remove();
                    return true;
                }
            }
        }
        return false;
    }

    private String describe(Expected<T> message) {
        return "expected " + name + message.text()
                + (message.tick().isPresent()
                        ? " at " + resolution.format(message.tick().getAsLong())
                        : "");
    }
}
