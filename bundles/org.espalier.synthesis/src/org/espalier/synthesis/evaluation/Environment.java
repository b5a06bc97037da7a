package org.espalier.synthesis.evaluation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.espalier.model.expressions.NamedElement;
import org.espalier.synthesis.logic.Condition;
import org.espalier.synthesis.values.Value;

/**
 * What the names in an expression stand for.
 *
 * @param self has the members that are named on their own
 * @param guard the designs in which the expression is worked out at all
 */
public record Environment(Optional<Holder> self, Map<NamedElement, Definition> locals, Condition guard) {
    public static final Environment EMPTY = new Environment(Optional.empty(), Map.of(), Condition.TRUE);

    public static Environment of(Holder self, Condition guard) {
        return new Environment(Optional.of(self), Map.of(), guard);
    }

    public Environment when(Condition condition) {
        return condition == Condition.TRUE ? this : new Environment(self, locals, guard.and(condition));
    }

    public Environment with(NamedElement name, Definition definition) {
        Map<NamedElement, Definition> more = new HashMap<>(locals);
        more.put(name, definition);
        return new Environment(self, more, guard);
    }

    public Environment with(NamedElement name, Value value) {
        Cases certain = Cases.of(value);
        return with(name, evaluator -> certain);
    }
}
