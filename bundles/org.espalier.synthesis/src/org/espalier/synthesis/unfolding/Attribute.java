package org.espalier.synthesis.unfolding;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.structure.Form;
import org.espalier.lang.types.Type;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.ses.AttachedVariable;
import org.espalier.model.ses.Preset;
import org.espalier.synthesis.evaluation.Cases;
import org.espalier.synthesis.evaluation.Definition;
import org.espalier.synthesis.evaluation.Environment;
import org.espalier.synthesis.evaluation.Evaluator;
import org.espalier.synthesis.evaluation.Outcome;
import org.espalier.synthesis.logic.Choice;
import org.espalier.synthesis.logic.Condition;
import org.espalier.synthesis.values.Value;

/**
 * One variable of one part. Its value is the first there is of: the argument, the preset of the most special variant,
 * the choice from its domain, what a pruning or an experiment gives, and the default.
 */
final class Attribute implements Definition {
    private final Part part;
    private final Ledger ledger;
    private final Map<Parameter, Condition> declarations;
    private final Map<Form, Preset> presets;
    private final Optional<Definition> argument;
    private final Map<Parameter, Choice> choices = new HashMap<>();
    private Optional<Definition> given = Optional.empty();
    private boolean shapesDesigns;

    /** Takes each declaration of the name with the condition under which the part has it. */
    Attribute(
            Part part,
            Ledger ledger,
            Map<Parameter, Condition> declarations,
            Map<Form, Preset> presets,
            Optional<Definition> argument) {
        this.part = part;
        this.ledger = ledger;
        this.declarations = declarations;
        this.presets = presets;
        this.argument = argument;
    }

    Parameter declaration() {
        return declarations.keySet().iterator().next();
    }

    Address address() {
        return part.address().then(declaration().getName());
    }

    Condition exists() {
        return Condition.any(declarations.values());
    }

    boolean hasDomain() {
        return declarations.keySet().stream().anyMatch(variable -> domainOf(variable) != null);
    }

    /** Whether the structure itself gives it a value, in some designs or in all. */
    boolean isDerived() {
        return argument.isPresent() || !presets.isEmpty();
    }

    boolean isGiven() {
        return given.isPresent();
    }

    /** Whether a rule, a domain or the number of some copies depends on it. */
    boolean shapesDesigns() {
        return shapesDesigns;
    }

    void give(Definition value) {
        given = Optional.of(value);
    }

    @Override
    public Outcome evaluate(Evaluator evaluator) {
        shapesDesigns |= evaluator.design().isEmpty();
        Type type = ledger.typeOf(declaration());
        Cases.Builder cases = new Cases.Builder();
        Condition unset = Condition.TRUE;
        if (argument.isPresent()) {
            Cases value = argument.get().evaluate(evaluator).cases();
            requireInDomain(value, part.exists(), part.declaration().orElseThrow(), evaluator);
            return value;
        }
        for (Map.Entry<Form, Preset> preset : presets.entrySet()) {
            Condition picked = evaluator.decide(part.forms.get(preset.getKey()));
            Condition applies = unset.and(picked);
            if (applies != Condition.FALSE) {
                Cases value = evaluator.cases(preset.getValue().getValue(), type, Environment.of(part, applies));
                requireInDomain(value, applies, preset.getValue(), evaluator);
                cases.addAll(value, applies);
            }
            unset = unset.and(picked.not());
        }
        for (Map.Entry<Parameter, Condition> declared : declarations.entrySet()) {
            Condition applies = unset.and(evaluator.decide(declared.getValue()));
            if (applies != Condition.FALSE) {
                addOwn(declared.getKey(), applies, evaluator, cases);
            }
        }
        return cases.build();
    }

    private void addOwn(Parameter variable, Condition applies, Evaluator evaluator, Cases.Builder cases) {
        Type type = ledger.typeOf(variable);
        Environment at = Environment.of(part, applies);
        if (domainOf(variable) != null) {
            if (!choices.containsKey(variable)) {
                choices.put(
                        variable,
                        ledger.choose(
                                address(),
                                variable,
                                evaluator.series(domainOf(variable), type, at).offers(),
                                applies));
            }
            cases.addAll(evaluator.valueOf(choices.get(variable)), Condition.TRUE);
        } else if (given.isPresent()) {
            cases.addAll(given.get().evaluate(evaluator).cases(), applies);
        } else if (variable.getValue() != null) {
            cases.addAll(evaluator.cases(variable.getValue(), type, at), applies);
        }
    }

    private void requireInDomain(Cases value, Condition applies, EObject culprit, Evaluator evaluator) {
        for (Map.Entry<Parameter, Condition> declared : declarations.entrySet()) {
            Parameter variable = declared.getKey();
            if (domainOf(variable) != null && evaluator.design().isEmpty()) {
                Condition guard = applies.and(declared.getValue());
                Map<Value, Condition> domain = evaluator
                        .series(domainOf(variable), ledger.typeOf(variable), Environment.of(part, guard))
                        .offers();
                value.byValue()
                        .forEach((each, condition) -> evaluator.fail(
                                guard.and(condition)
                                        .and(domain.getOrDefault(each, Condition.FALSE)
                                                .not()),
                                culprit,
                                "this gives '" + address() + "' the value " + each.source()
                                        + ", which is outside its domain"));
            }
        }
    }

    private static Expression domainOf(Parameter variable) {
        return variable instanceof AttachedVariable attached ? attached.getDomain() : null;
    }
}
