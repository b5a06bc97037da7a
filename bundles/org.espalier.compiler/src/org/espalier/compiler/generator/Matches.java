package org.espalier.compiler.generator;

import static org.espalier.compiler.generator.Expressions.bare;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.espalier.compiler.text.Lines;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Type.Kind;
import org.espalier.model.expressions.BoundVariable;
import org.espalier.model.expressions.Case;
import org.espalier.model.expressions.CasePattern;
import org.espalier.model.expressions.Match;
import org.espalier.model.expressions.MatchArm;
import org.espalier.model.expressions.MatchExpression;
import org.espalier.model.expressions.MatchStatement;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.expressions.Statement;
import org.espalier.model.expressions.ValuePattern;

/** Java for a match: a chain of tests. The validator has seen that the last arm needs none. */
record Matches(Scope scope) {

    String expression(MatchExpression match, Type type) {
        Scope inner = scope.inner();
        Temporaries temporaries = new Temporaries(inner);
        String subject = subject(match, inner, temporaries);
        StringBuilder chain = new StringBuilder("(");
        for (MatchArm arm : match.getArms()) {
            String test = bindAndTest(arm, subject, inner);
            String value = new Expressions(inner).borrowed(arm.getValue(), type);
            chain.append(isLast(arm) ? value + ")" : test + " ? " + value + " : ");
        }
        return temporaries.around(scope.types().of(type), chain.toString());
    }

    void statement(MatchStatement match, Lines out, BiConsumer<Statement, Scope> body) {
        Temporaries temporaries = new Temporaries(scope);
        String subject = subject(match, scope, temporaries);
        temporaries.writeTo(out);
        for (MatchArm arm : match.getArms()) {
            Scope inner = scope.inner();
            String test = bindAndTest(arm, subject, inner);
            String head = isLast(arm) ? "" : "if (" + test + ")";
            if (arm == match.getArms().get(0)) {
                out.open(head);
            } else {
                out.reopen(("else " + head).stripTrailing());
            }
            body.accept(arm.getBody(), inner);
        }
        out.close();
    }

    private static String subject(Match match, Scope at, Temporaries temporaries) {
        String code = new Expressions(at).borrowed(match.getSubject());
        boolean fixed = match.getSubject() instanceof NameExpression name
                && (name.getTarget() instanceof Parameter || name.getTarget() instanceof BoundVariable);
        return fixed ? code : temporaries.hold("subject", at.typeOf(match.getSubject()), bare(code));
    }

    private static boolean isLast(MatchArm arm) {
        return Iterables.getLast(((Match) arm.eContainer()).getArms()) == arm;
    }

    private static String bindAndTest(MatchArm arm, String subject, Scope at) {
        Type type = at.typeOf(((Match) arm.eContainer()).getSubject());
        String test = arm.getPatterns().stream()
                .map(pattern -> pattern instanceof CasePattern byCase
                        ? bindCase(byCase, subject, type, at)
                        : equalsValue((ValuePattern) pattern, subject, type, at))
                .collect(Collectors.joining(" || "));
        if (arm.getGuard() == null) {
            return test;
        }
        return (arm.getPatterns().size() > 1 ? "(" + test + ")" : test) + " && "
                + new Expressions(at).borrowed(arm.getGuard());
    }

    private static String equalsValue(ValuePattern pattern, String subject, Type type, Scope at) {
        String value = new Expressions(at).borrowed(pattern.getValue(), type);
        return JavaTypes.isPrimitive(type) ? subject + " == " + value : subject + ".equals(" + value + ")";
    }

    private static String bindCase(CasePattern pattern, String subject, Type type, Scope at) {
        Case sought = pattern.getCase();
        if (type.kind() == Kind.ENUM) {
            return subject + " == " + new Calls(at).apply(sought, List.of(), List.of());
        }
        if (type.kind() == Kind.OPTIONAL) {
            pattern.getBindings()
                    .forEach(content -> at.bind(content, at.types().unbox(subject + ".get()", type.argument(0))));
            return subject + (sought.getParameters().isEmpty() ? ".isEmpty()" : ".isPresent()");
        }
        String javaClass = at.types().classOf(sought, type);
        for (int i = 0; i < pattern.getBindings().size(); i++) {
            String field = at.program().nameOf(sought.getParameters().get(i));
            at.bind(pattern.getBindings().get(i), "((" + javaClass + ") " + subject + ")." + field);
        }

        return subject + " instanceof " + javaClass;
    }
}
