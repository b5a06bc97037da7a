package org.espalier.lang.validation;

import com.google.common.collect.Comparators;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.validation.Check;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Arguments;
import org.espalier.lang.structure.RuleBases;
import org.espalier.lang.structure.Wording;
import org.espalier.model.devs.Direction;
import org.espalier.model.expressions.Callable;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.fuzzy.FuzzyPackage;
import org.espalier.model.fuzzy.FuzzyRule;
import org.espalier.model.fuzzy.LinguisticVariable;
import org.espalier.model.fuzzy.Operation;
import org.espalier.model.fuzzy.OperatorChoice;
import org.espalier.model.fuzzy.Proposition;
import org.espalier.model.fuzzy.RuleBase;
import org.espalier.model.fuzzy.Term;

/** Fuzzy rules and their variables. The library checks the numbers that are not written out when a run starts. */
public class RuleBaseValidator extends TopicValidator {
    private static final Set<String> MADE_OF_CORNERS = Set.of("Triangle", "Trapezoid", "LeftShoulder", "RightShoulder");

    @Check
    public void isComplete(RuleBase base) {
        if (base.getRules().isEmpty()) {
            errorAtName(base, Wording.quoted(base) + " needs a rule, such as 'if x is low then y is high'");
            return;
        }
        Set<LinguisticVariable> used = Ancestors.within(base, Proposition.class).stream()
                .map(Proposition::getVariable)
                .collect(Collectors.toSet());
        if (used.stream().noneMatch(LinguisticVariable::eIsProxy)) {
            RuleBases.variablesOf(base).stream()
                    .filter(variable -> !used.contains(variable))
                    .forEach(variable -> warningAtName(variable, "no rule names " + Wording.quoted(variable)));
        }
    }

    @Check
    public void saysEachThingOnce(RuleBase base) {
        Set<Operation> chosen = EnumSet.noneOf(Operation.class);
        for (OperatorChoice choice : base.getOperators()) {
            if (!chosen.add(choice.getOperation())) {
                errorAtKeyword(choice, "the operator for '" + choice.getOperation() + "' is chosen twice");
            }
        }
        base.getForms().stream().skip(1).forEach(form -> errorAtKeyword(form, "'atomic' is stated twice"));
    }

    @Check
    public void fitsItsDirection(LinguisticVariable variable) {
        if (variable.getDirection() == Direction.INPUT) {
            Stream.of(variable.getLow(), variable.getMethod(), variable.getFallback())
                    .filter(Objects::nonNull)
                    .forEach(clause -> errorAt(clause, "only an output has a range, a method and a default"));
        } else if (variable.getFallback() == null) {
            errorAtName(
                    variable,
                    Wording.quoted(variable)
                            + " needs a value for when no rule fires; add 'default 0', or 'default none' to send nothing");
        } else if (variable.getLow() != null && !rise(Stream.of(variable.getLow(), variable.getHigh()))) {
            errorAt(variable.getHigh(), "the range ends before it begins");
        }
    }

    @Check
    public void hasCornersInOrder(Term term) {
        KnownValues.variant(term.getShape())
                .filter(shape -> MADE_OF_CORNERS.contains(shape.getTarget().getName()))
                .ifPresent(shape -> {
                    Callable kind = (Callable) shape.getTarget();
                    Map<Parameter, Expression> corners = Arguments.of(shape, kind);
                    if (!rise(kind.getParameters().stream().map(corners::get))) {
                        errorAt(
                                term.getShape(),
                                "the corners of " + Wording.quoted(term) + " must go from left to right");
                    }
                });
    }

    @Check
    public void leadsFromInputsToOutputs(FuzzyRule rule) {
        for (Proposition premise : Ancestors.within(rule.getPremise(), Proposition.class)) {
            requireDirection(premise, Direction.INPUT, "only inputs can stand before 'then'");
        }
        Set<LinguisticVariable> concluded = new HashSet<>();
        for (Proposition conclusion : rule.getConclusions()) {
            requireDirection(conclusion, Direction.OUTPUT, "only outputs can stand after 'then'");
            if (conclusion.isNegated()) {
                errorAt(conclusion, "a conclusion cannot have 'not'");
            } else if (!conclusion.getVariable().eIsProxy() && !concluded.add(conclusion.getVariable())) {
                errorAt(conclusion, "this rule already concludes on " + Wording.quoted(conclusion.getVariable()));
            }
        }
        if (KnownValues.number(rule.getWeight())
                .filter(weight -> weight < 0 || weight > 1)
                .isPresent()) {
            errorAt(rule.getWeight(), "a weight must be from 0 to 1");
        }
    }

    private void requireDirection(Proposition proposition, Direction wanted, String rule) {
        LinguisticVariable variable = proposition.getVariable();
        if (!variable.eIsProxy() && variable.getDirection() != wanted) {
            error(
                    Wording.quoted(variable) + " is an " + variable.getDirection() + ", and " + rule,
                    proposition,
                    FuzzyPackage.Literals.PROPOSITION__VARIABLE);
        }
    }

    /** Whether those of some numbers that are written out never fall. */
    private static boolean rise(Stream<Expression> numbers) {
        // Adding 0 turns -0 into 0.
        return Comparators.isInOrder(
                numbers.flatMap(each -> KnownValues.number(each).stream())
                        .map(number -> number + 0.0)
                        .toList(),
                Comparator.<Double>naturalOrder());
    }
}
