package org.espalier.synthesis.values;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.espalier.lang.prelude.StudyWord;
import org.espalier.lang.scoping.DeclarationIndex;
import org.espalier.model.expressions.Callable;
import org.espalier.runtime.values.Printing;

/** A value that is known without running a model. */
public interface Value {
    /** As it is written in the language, and as a compiled model reads it. */
    String source();

    /** As a table shows it. */
    default String display() {
        return source();
    }

    /** The number that it counts as in a plot or a measure. */
    default OptionalDouble number() {
        return OptionalDouble.empty();
    }

    /** An {@code int}. */
    record Whole(long value) implements Value {
        @Override
        public String source() {
            return Printing.text(value);
        }

        @Override
        public OptionalDouble number() {
            return OptionalDouble.of(value);
        }
    }

    /** A {@code real}. */
    record Real(double value) implements Value {
        /** Makes the two zeros one. */
        public Real {
            value += 0.0;
        }

        @Override
        public String source() {
            return Printing.text(value);
        }

        @Override
        public OptionalDouble number() {
            return OptionalDouble.of(value);
        }
    }

    /** A {@code bool}. */
    record Truth(boolean value) implements Value {
        public static final Truth TRUE = new Truth(true);
        public static final Truth FALSE = new Truth(false);

        @Override
        public String source() {
            return Printing.text(value);
        }
    }

    /** A {@code text}. */
    record Text(String value) implements Value {
        @Override
        public String source() {
            return Printing.quoted(value);
        }

        @Override
        public String display() {
            return value;
        }
    }

    /** The name of a variant or an aspect, or whether a component is there. */
    record Label(String source) implements Value {
        public static final Label PRESENT = new Label(StudyWord.PRESENT.spelling());
        public static final Label ABSENT = new Label(StudyWord.ABSENT.spelling());
    }

    /** A list. */
    record Items(List<Value> elements) implements Value {
        @Override
        public String source() {
            return elements.stream().map(Value::source).collect(Collectors.joining(", ", "[", "]"));
        }
    }

    /** A set, in the order of addition. */
    record Members(Set<Value> elements) implements Value {
        @Override
        public String source() {
            return elements.stream().map(Value::source).collect(Collectors.joining(", ", "{", "}"));
        }
    }

    /** A map, in the order of addition. */
    record Table(Map<Value, Value> entries) implements Value {
        @Override
        public String source() {
            return entries.entrySet().stream()
                    .map(entry ->
                            entry.getKey().source() + ": " + entry.getValue().source())
                    .collect(Collectors.joining(", ", "{", "}"));
        }
    }

    /** A record, or a case of an enum, a union or an optional. */
    record Built(Callable form, List<Value> fields) implements Value {
        @Override
        public String source() {
            if (isOptional() && !fields.isEmpty()) {
                return fields.get(0).source();
            }
            StringJoiner text = new StringJoiner(", ", form.getName() + "(", ")").setEmptyValue(form.getName());
            for (int i = 0; i < fields.size(); i++) {
                text.add(form.getParameters().get(i).getName() + "="
                        + fields.get(i).source());
            }
            return text.toString();
        }

        public boolean isOptional() {
            return form.eContainer() == DeclarationIndex.of(form).optional();
        }
    }
}
