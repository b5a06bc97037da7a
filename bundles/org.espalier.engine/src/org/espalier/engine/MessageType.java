package org.espalier.engine;

import java.util.Locale;
import java.util.Objects;

/**
 * What a port carries. Numbers, truth values and signals travel without being boxed.
 *
 * @param <T> the Java type of a message
 */
public final class MessageType<T> {
    public static final MessageType<Long> INT = new MessageType<>(Encoding.INT);
    public static final MessageType<Double> REAL = new MessageType<>(Encoding.REAL);
    public static final MessageType<Boolean> BOOL = new MessageType<>(Encoding.BOOL);
    public static final MessageType<Signal> SIGNAL = new MessageType<>(Encoding.SIGNAL);
    public static final MessageType<String> TEXT = object();

    private enum Encoding {
        INT,
        REAL,
        BOOL,
        SIGNAL,
        OBJECT
    }

    private final Encoding encoding;

    private MessageType(Encoding encoding) {
        this.encoding = encoding;
    }

    /** Messages that are objects. All receivers get the same object, so nobody may change it once it is sent. */
    public static <T> MessageType<T> object() {
        return new MessageType<>(Encoding.OBJECT);
    }

    /** Whether its messages are objects, rather than numbers, truth values or signals. */
    public boolean isObject() {
        return encoding == Encoding.OBJECT;
    }

    /** Whether messages of this type can arrive unchanged at a port of the other. */
    boolean feeds(MessageType<?> target) {
        return encoding == target.encoding || target.encoding == Encoding.SIGNAL;
    }

    long bits(T value) {
        return switch (encoding) {
            case INT -> (Long) value;
            case REAL -> Double.doubleToRawLongBits((Double) value);
            case BOOL -> (Boolean) value ? 1 : 0;
            case SIGNAL, OBJECT -> 0;
        };
    }

    T reference(T value) {
        return encoding == Encoding.OBJECT ? Objects.requireNonNull(value, "a message cannot be null") : null;
    }

    // The encoding of each constant matches its type argument, and couplings are typed.
    @SuppressWarnings("unchecked")
    T value(long bits, Object reference) {
        return (T)
                switch (encoding) {
                    case INT -> Long.valueOf(bits);
                    case REAL -> Double.valueOf(Double.longBitsToDouble(bits));
                    case BOOL -> Boolean.valueOf(bits != 0);
                    case SIGNAL -> Signal.SIGNAL;
                    case OBJECT -> reference;
                };
    }

    @Override
    public String toString() {
        return encoding.name().toLowerCase(Locale.ROOT);
    }
}
