package org.espalier.debug.inspection;

import java.util.function.Function;
import org.espalier.lang.types.Type;

/**
 * A name that a frame sees.
 *
 * @param type null for a field of a Java model, which expressions cannot use
 * @param reader gives its value in any frame of the same code and the same class of component
 */
public record Binding(String name, Group group, Type type, Function<Frame, ?> reader) {
    /** In the order in which a name hides those of later groups. */
    public enum Group {
        LOCALS,
        INPUTS,
        STATE,
        PARAMETERS,
        TIMING
    }
}
