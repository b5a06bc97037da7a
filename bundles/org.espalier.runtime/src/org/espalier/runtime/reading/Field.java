package org.espalier.runtime.reading;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.espalier.engine.Context;

/**
 * A parameter or a field that is waiting to be read.
 *
 * @param <T> the Java type of its value
 */
public final class Field<T> {
    private final String name;
    private final ValueReader<T> reader;
    private T value;

    public Field(String name, ValueReader<T> reader) {
        this.name = name;
        this.reader = reader;
    }

    /** The one of several fields that has a name. */
    public static Field<?> named(String name, Field<?>... fields) {
        for (Field<?> field : fields) {
            if (field.name.equals(name)) {
                return field;
            }
        }
        String known = Arrays.stream(fields).map(field -> field.name).collect(Collectors.joining(", "));
        throw new BadValueException(
                "there is no '" + name + "'; there " + (known.isEmpty() ? "is nothing to set" : "are: " + known));
    }

    public boolean isGiven() {
        return value != null;
    }

    public Optional<T> given() {
        return Optional.ofNullable(value);
    }

    public T get() {
        if (value == null) {
            throw new BadValueException("'" + name + "' needs a value, since it has no default");
        }
        return value;
    }

    /** Takes its value from a text that holds nothing else. */
    public void parse(String text, Context context) {
        value = reader.parse(text, context);
    }

    public void set(T given) {
        value = given;
    }

    void read(ValueScanner in) {
        if (isGiven()) {
            throw new BadValueException("'" + name + "' is given twice");
        }
        value = reader.read(in);
    }
}
