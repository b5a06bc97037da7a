package org.espalier.lang.types;

import java.util.List;
import org.espalier.lang.structure.Wording;
import org.espalier.lang.types.Type.Kind;
import org.espalier.model.expressions.BoundVariable;
import org.espalier.model.expressions.CasePattern;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.Match;
import org.espalier.model.expressions.MatchArm;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.expressions.Pattern;
import org.espalier.model.expressions.ValuePattern;

/** The types in a match's subject, patterns and guards. */
final class MatchChecker {
    private final ExpressionChecker checker;

    MatchChecker(ExpressionChecker checker) {
        this.checker = checker;
    }

    void checkArms(Match match) {
        Type subject = checker.infer(match.getSubject());
        for (MatchArm arm : match.getArms()) {
            for (Pattern pattern : arm.getPatterns()) {
                if (pattern instanceof CasePattern byCase) {
                    bind(byCase, subject);
                } else if (pattern instanceof ValuePattern byValue) {
                    checkValue(byValue.getValue(), subject);
                }
            }
            if (arm.getGuard() != null) {
                checker.require(arm.getGuard(), Type.BOOL, "a guard");
            }
        }
    }

    private void checkValue(Expression value, Type subject) {
        checker.require(value, subject, "this pattern");
        if (subject.kind() == Kind.OPTIONAL || subject.kind() == Kind.PARAMETER) {
            checker.error(value, subject + " cannot be matched against a literal");
        }
    }

    private void bind(CasePattern pattern, Type subject) {
        List<Parameter> fields = pattern.getCase().getParameters();
        List<BoundVariable> bindings = pattern.getBindings();
        for (int i = 0; i < bindings.size(); i++) {
            Type type = i < fields.size() ? Types.ofField(fields.get(i), subject) : Type.INVALID;
            checker.typing().record(bindings.get(i), type);
        }
        if (!pattern.getCase().eIsProxy() && !bindings.isEmpty() && bindings.size() != fields.size()) {
            checker.error(
                    pattern,
                    Wording.quoted(pattern.getCase()) + " has " + Wording.count(fields.size(), "field", "fields"));
        }
    }
}
