package org.espalier.lang.types;

import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.structure.RuleBases;
import org.espalier.model.expressions.ChoiceType;
import org.espalier.model.fuzzy.LinguisticVariable;
import org.espalier.model.fuzzy.RuleBase;

/** Checks the types of the expressions in a fuzzy rule base. */
record RuleBaseChecker(ExpressionChecker checker) {

    void check(RuleBase base) {
        for (LinguisticVariable variable : RuleBases.variablesOf(base)) {
            checker.requireIfGiven(variable.getLow(), Type.REAL, "the range");
            checker.requireIfGiven(variable.getHigh(), Type.REAL, "the range");
            checker.requireIfGiven(variable.getMethod(), typeNamed("Defuzzification", base), "the method");
            checker.requireIfGiven(variable.getFallback(), Type.of(Type.Kind.OPTIONAL, Type.REAL), "the default");
            variable.getTerms()
                    .forEach(term -> checker.requireIfGiven(term.getShape(), typeNamed("Membership", base), "a term"));
        }
        base.getRules().forEach(rule -> checker.requireIfGiven(rule.getWeight(), Type.REAL, "a weight"));
        base.getOperators()
                .forEach(choice ->
                        checker.requireIfGiven(choice.getOperator(), typeNamed("Operator", base), "the operator"));
        base.getForms().forEach(form -> checker.requireIfGiven(form.getCondition(), Type.BOOL, "the condition"));
    }

    private static Type typeNamed(String name, EObject context) {
        return RuleBases.declaration(name, ChoiceType.class, context)
                .map(Types::declaredBy)
                .orElse(Type.INVALID);
    }
}
