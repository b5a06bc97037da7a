package org.espalier.runner;

import java.util.List;
import org.espalier.engine.Context;
import org.espalier.runtime.reading.BadValueException;
import org.espalier.runtime.reading.Field;
import org.espalier.runtime.reading.FieldSource;

/** The parameters that {@code --set} gives. Of two for one name, the later counts. */
public record Settings(List<String> assignments, Context context) implements FieldSource {

    @Override
    public void fill(Field<?>... fields) {
        for (String assignment : assignments) {
            String[] parts = assignment.split("=", 2);
            try {
                if (parts.length < 2) {
                    throw new BadValueException("expected NAME=VALUE");
                }
                Field.named(parts[0].strip(), fields).parse(parts[1], context);
            } catch (BadValueException e) {
                throw Failure.usage("--set " + assignment + ": " + e.getMessage());
            }
        }
    }
}
