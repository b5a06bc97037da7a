package org.espalier.runtime;

import java.util.List;
import org.espalier.engine.Model;
import org.espalier.engine.ModelException;
import org.espalier.engine.Neighborhood;
import org.espalier.engine.Port;
import org.espalier.runtime.values.Composite;

/** What compiled coupled models need where the text alone does not say which component is meant. */
public final class Wiring {
    private Wiring() {}

    /** A component that is declared inside an {@code if}. */
    public static Model existing(Model component, String name) {
        if (component == null) {
            throw new ModelException("there is no component '" + name + "'");
        }
        return component;
    }

    /** A port of a component that may be one of several models. The validator has seen that their types agree. */
    @SuppressWarnings("unchecked")
    public static <T> Port<T> port(Model component, String name) {
        return (Port<T>) component.ports().find(name).orElseThrow();
    }

    /** The number of values in a range, as a real so that products of them cannot overflow. */
    public static double span(long start, long end, boolean inclusive) {
        return Math.max(0, (double) end - start + (inclusive ? 1 : 0));
    }

    /** The engine's form of a value of the language's {@code Neighborhood}. */
    public static Neighborhood neighborhood(Composite value) {
        List<?> fields = value.fieldValues();
        return switch (value.name()) {
            case "moore" -> Neighborhood.moore((Boolean) fields.get(0), (Long) fields.get(1));
            case "vonNeumann" -> Neighborhood.vonNeumann((Boolean) fields.get(0), (Long) fields.get(1));
            default -> Neighborhood.hypercube();
        };
    }
}
