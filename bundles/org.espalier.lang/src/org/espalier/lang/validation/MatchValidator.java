package org.espalier.lang.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.xtext.validation.Check;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Wording;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Types;
import org.espalier.lang.types.Typing;
import org.espalier.model.expressions.BoundVariable;
import org.espalier.model.expressions.Case;
import org.espalier.model.expressions.CasePattern;
import org.espalier.model.expressions.Match;
import org.espalier.model.expressions.MatchArm;
import org.espalier.model.expressions.Pattern;

/** A match must cover every value, and each arm must be able to run. */
public class MatchValidator extends TopicValidator {
    private static final String OTHERWISE = "else";

    @Check
    public void isExhaustive(Match match) {
        Type subject = Typing.of(match).typeOf(match.getSubject());
        if (subject.isUnknown()
                || Ancestors.within(match, CasePattern.class).stream()
                        .anyMatch(p -> p.getCase().eIsProxy())) {
            return;
        }
        Set<String> covered = new HashSet<>();
        for (MatchArm arm : match.getArms()) {
            List<String> patterns = arm.getPatterns().isEmpty()
                    ? List.of(OTHERWISE)
                    : arm.getPatterns().stream().map(MatchValidator::label).toList();
            if (covered.contains(OTHERWISE) || covered.containsAll(patterns)) {
                errorAtKeyword(arm, "this arm never runs, since those above it cover its values");
            } else if (arm.getGuard() == null) {
                covered.addAll(patterns);
            }
        }
        if (!covered.contains(OTHERWISE)) {
            requireAllValues(match, subject, covered);
        }
    }

    @Check
    public void bindsPlainNames(CasePattern pattern) {
        if (!pattern.getBindings().isEmpty()
                && ((MatchArm) pattern.eContainer()).getPatterns().size() > 1) {
            errorAt(pattern, "an arm with several patterns cannot name fields");
        }
        for (BoundVariable binding : pattern.getBindings()) {
            Type field = Typing.of(pattern).typeOf(binding);
            if (Types.cases(field, pattern).stream()
                    .anyMatch(each -> binding.getName().equals(each.getName()))) {
                errorAtName(binding, "patterns do not nest; give the field a name and test it with 'when'");
            }
        }
    }

    private void requireAllValues(Match match, Type subject, Set<String> covered) {
        List<String> all = subject.kind() == Type.Kind.BOOL
                ? List.of("true", "false")
                : Types.cases(subject, match).stream().map(Case::getName).toList();
        List<String> missing =
                all.stream().filter(value -> !covered.contains(value)).toList();
        if (all.isEmpty()) {
            errorAtKeyword(match, "a match on " + subject + " needs an 'else' arm");
        } else if (!missing.isEmpty()) {
            errorAtKeyword(match, "this match does not cover " + Wording.list(missing));
        }
    }

    private static String label(Pattern pattern) {
        return pattern instanceof CasePattern byCase ? byCase.getCase().getName() : Wording.tokens(pattern);
    }
}
