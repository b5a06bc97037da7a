package org.espalier.debug.events;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * One event of a run, as a trace has it. Times are exact decimals, and a text that does not apply is empty.
 *
 * @param before the phase before a transition, where that is known
 * @param next the time of the internal event that is pending afterwards
 * @param cause for a change of structure, the message that asked for it
 */
public record Event(
        long id,
        long step,
        String time,
        Kind kind,
        String component,
        String port,
        String value,
        List<Input> inputs,
        String before,
        String phase,
        String next,
        long cause) {

    /** The kinds of event. */
    public enum Kind {
        INPUT,
        SEND,
        INTERNAL,
        EXTERNAL,
        CONFLUENT,
        ADD,
        REMOVE;

        public boolean isTransition() {
            return this == INTERNAL || this == EXTERNAL || this == CONFLUENT;
        }

        /** Whether an event of this kind happens because a component's time is up. */
        public boolean isTimed() {
            return this == SEND || this == INTERNAL || this == CONFLUENT;
        }

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A message in a transition's bag, with the event that sent it. */
    public record Input(String port, String value, String from, long cause) {}

    /** Such as {@code in(3)}, or {@code stop} for a signal. */
    public static String message(String port, String value) {
        return value.isEmpty() ? port : port + "(" + value + ")";
    }

    /** What was sent or received. */
    public String messages() {
        return inputs.isEmpty()
                ? message(port, value)
                : inputs.stream()
                        .map(input -> message(input.port(), input.value()))
                        .collect(Collectors.joining(", "));
    }

    /** Such as {@code idle → busy until 3}. */
    public String outcome() {
        return (before.isEmpty() || before.equals(phase) ? "" : before + " → ")
                + phase
                + (next.isEmpty() ? "" : " until " + next);
    }
}
