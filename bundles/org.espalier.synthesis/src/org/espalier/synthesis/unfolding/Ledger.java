package org.espalier.synthesis.unfolding;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Types;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.expressions.TypeParameter;
import org.espalier.synthesis.SynthesisException;
import org.espalier.synthesis.logic.Choice;
import org.espalier.synthesis.logic.Condition;
import org.espalier.synthesis.values.Value;

/** What unfolding a structure finds: its choices, and the constraints between them. */
public final class Ledger {
    private final List<Choice> choices = new ArrayList<>();
    private final List<Condition> facts = new ArrayList<>();
    private final List<Requirement> requirements = new ArrayList<>();
    private final Map<TypeParameter, Type> typeArguments;

    /** What a rule or a decision asks of one copy, or of one choice. */
    public record Requirement(EObject source, Address target, Condition condition) {}

    /** Takes those of a generic subject. */
    Ledger(Map<TypeParameter, Type> typeArguments) {
        this.typeArguments = typeArguments;
    }

    /** In the order of the tree. */
    public List<Choice> choices() {
        return choices;
    }

    /** What the tree itself says: which choices a design makes, and which options they then have. */
    public List<Condition> facts() {
        return facts;
    }

    public List<Requirement> requirements() {
        return requirements;
    }

    Type typeOf(Parameter variable) {
        return Types.of(variable.getType()).substitute(typeArguments);
    }

    /** Adds a choice that is made exactly where a condition holds, among options that each have a condition too. */
    Choice choose(Address address, EObject source, Map<Value, Condition> options, Condition made) {
        Choice choice = offer(address, source, options, Optional.of(made));
        makeWhere(choice, made);
        return choice;
    }

    Choice offer(Address address, EObject source, Map<Value, Condition> options, Optional<Condition> made) {
        if (options.isEmpty()) {
            throw new SynthesisException(source, "'" + address + "' has no value to choose");
        }
        Choice choice = new Choice(choices.size(), address.toString(), source, List.copyOf(options.keySet()), made);
        choices.add(choice);
        for (int code = 0; code < options.size(); code++) {
            Condition offered = options.get(choice.options().get(code));
            if (offered != Condition.TRUE) {
                facts.add(choice.is(code).implies(offered));
            }
        }
        return choice;
    }

    void makeWhere(Choice choice, Condition made) {
        if (made != choice.isMade()) {
            facts.add(
                    made.and(choice.isMade()).or(made.not().and(choice.isMade().not())));
        }
    }

    void require(EObject source, Address target, Condition condition) {
        requirements.add(new Requirement(source, target, condition));
    }
}
