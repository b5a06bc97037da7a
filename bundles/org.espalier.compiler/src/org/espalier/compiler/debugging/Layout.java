package org.espalier.compiler.debugging;

import java.util.List;
import java.util.Map;
import org.espalier.lang.types.Type;
import org.espalier.model.devs.Model;
import org.espalier.model.expressions.Variable;

/** What the class of a model was made from, and where it keeps its parameters and state variables. */
public record Layout(Model model, Map<String, Type> portTypes, List<Slot> slots) {
    /** A parameter or a state variable, with the name of its Java field. */
    public record Slot(Variable variable, Type type, String field) {}
}
