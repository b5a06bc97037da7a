package org.espalier.runtime.probes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.espalier.engine.Atomic;
import org.espalier.engine.Family;
import org.espalier.engine.Model;
import org.espalier.engine.ModelException;
import org.espalier.runtime.bridge.JavaAdapter;
import org.espalier.runtime.designs.DesignShell;
import org.espalier.runtime.values.ValueList;

/** How compiled studies find their way into a running model. Null stands for a component or a family that is not there. */
public final class Lookup {
    private Lookup() {}

    /** The model itself, without the shells of designs around it. */
    public static Model inside(Model part) {
        return part instanceof DesignShell shell ? inside(shell.root()) : part;
    }

    public static Model member(Family family, long... indices) {
        return family == null ? null : family.find(indices).orElse(null);
    }

    public static ValueList<Model> members(Family family) {
        return ValueList.copyOf(family == null ? List.of() : family.members());
    }

    /** A component, as none or one. */
    public static List<Model> any(Model part) {
        return part == null ? List.of() : List.of(part);
    }

    public static List<Model> within(List<Model> parts, Function<Model, Iterable<Model>> step) {
        List<Model> found = new ArrayList<>();
        parts.forEach(part -> step.apply(part).forEach(found::add));
        return found;
    }

    public static String presence(Model part) {
        return part == null ? "absent" : "present";
    }

    public static String phase(Model part) {
        Model model = inside(part);
        if (model instanceof JavaAdapter adapter) {
            return phase(adapter.components().get(0));
        }
        if (model instanceof Atomic atomic) {
            return atomic.phase();
        }
        throw missing(part, "phase");
    }

    public static ModelException missing(Model part, String member) {
        return new ModelException(
                part + " is a " + inside(part).typeName() + ", which has no '" + member + "' of that type");
    }
}
