package org.espalier.compiler.generator;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.espalier.compiler.classes.JavaSource;
import org.espalier.compiler.text.Lines;
import org.espalier.compiler.text.Literals;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.types.Parts;
import org.espalier.lang.types.Type;
import org.espalier.model.devs.Instantiation;
import org.espalier.model.devs.SendStatement;
import org.espalier.model.experiments.Cue;
import org.espalier.model.experiments.Expectation;
import org.espalier.model.experiments.ModelTest;
import org.espalier.model.expressions.AssertStatement;
import org.espalier.model.expressions.BinaryExpression;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.LocalVariable;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.Statement;
import org.espalier.synthesis.Sources;

/** The class of a model test. Its statements run once, and write the script that the run then follows. */
record TestWriter(Program program, ModelTest test) {
    /** The class that lists the tests. */
    static Lines suite(Program program, List<ModelTest> tests) {
        String cases = tests.stream()
                .map(test -> "new " + program.classOf(test) + "()")
                .collect(Collectors.joining(", "));
        return new Lines()
                .open("public final class " + JavaSource.FACTORY + " implements TestSuite")
                .add("@Override")
                .open("public List<TestCase> cases()")
                .add("return List.<TestCase>of(" + cases + ");")
                .close()
                .close();
    }

    Lines write(String name) {
        Scope scope = Inspections.scopeOfStudy(program, Map.of());
        Lines out = new Lines().open("final class " + name + " implements TestCase");
        out.add("@Override")
                .open("public Model createSubject(Context context)")
                .add("return " + create(test.getSubject(), scope) + ";")
                .close();
        String reference = test.getReference() == null
                ? "Optional.empty()"
                : "Optional.of(" + create(test.getReference(), scope) + ")";
        out.gap()
                .add("@Override")
                .open("public Optional<Model> createReference(Context context)")
                .add("return " + reference + ";")
                .close();
        out.gap()
                .add("@Override")
                .open("public void writeScript(Model " + Inspections.ROOT + ", Context context, TestScript "
                        + Inspections.BENCH + ")");
        Scope body = scope.inner();
        test.getStatements().forEach(statement -> write(statement, body, out));
        return out.close().close();
    }

    private static String create(Instantiation model, Scope scope) {
        return scope.mark(model) + new Expressions(scope.inner()).borrowed(model);
    }

    private void write(Statement statement, Scope scope, Lines out) {
        new Statements(out, (own, at) -> {
                    if (own instanceof Cue cue) {
                        Scope inner = at.inner();
                        String time = new Expressions(at).borrowed(cue.getTime(), Type.REAL);
                        out.open("")
                                .add(at.mark(cue) + "double "
                                        + inner.bind(cue, inner.names().variable("time")) + " = " + time + ";");
                        write(cue.getBody(), inner, out);
                        out.close();
                    } else if (own instanceof SendStatement send) {
                        Type carried = program.typing().carriedBy(send.getPort(), test.getSubject());
                        call(
                                send,
                                "send",
                                at,
                                out,
                                timeOf(send, at).orElseThrow(),
                                Literals.of(send.getPort().getName()),
                                message(send.getValue(), carried, at));
                    } else if (own instanceof Expectation expectation) {
                        expect(expectation, at.inner(), out.open(""));
                        out.close();
                    } else {
                        check((AssertStatement) own, at.inner(), out.open(""));
                        out.close();
                    }
                })
                .write(statement, scope);
    }

    private void expect(Expectation expectation, Scope scope, Lines out) {
        String tap = new Inspections(scope).tap(expectation.getPort(), out);
        String time = timeOf(expectation, scope)
                .map(code -> "OptionalDouble.of(" + code + ")")
                .orElse("OptionalDouble.empty()");
        Type carried = Parts.typeOf(expectation.getPort());
        Expression guard = expectation.getGuard();
        if (expectation.isNothing()) {
            call(expectation, "expectNothing", scope, out, tap);
        } else if (expectation.getValue() != null) {
            call(expectation, "expect", scope, out, time, tap, message(expectation.getValue(), carried, scope));
        } else {
            freezeVariables(guard, scope, out);
            String message = scope.names().variable("message");
            scope.bind(expectation.getMessage(), scope.types().unbox(message, carried));
            String text =
                    guard == null ? "" : "(" + expectation.getMessage().getName() + ") when " + Sources.textOf(guard);
            call(
                    expectation,
                    "expectPassing",
                    scope,
                    out,
                    time,
                    tap,
                    message + " -> " + (guard == null ? "true" : new Expressions(scope).borrowed(guard)),
                    Literals.of(text));
        }
    }

    private void check(AssertStatement assertion, Scope scope, Lines out) {
        freezeVariables(assertion, scope, out);
        Expressions expressions = new Expressions(scope);
        Expression condition = assertion.getCondition();
        String complaint = Literals.of(Sources.textOf(condition));
        if (assertion.getMessage() != null) {
            complaint = expressions.printed(assertion.getMessage());
        } else if (condition instanceof BinaryExpression comparison
                && !program.typing().operandsOf(comparison).isUnknown()) {
            String left = new Inspections(scope).label(comparison.getLeft());
            complaint += " + " + Literals.of(", since " + Sources.textOf(comparison.getLeft()) + " is ")
                    + " + Printing.text(" + left + ")";
        }
        call(
                assertion,
                "check",
                scope,
                out,
                timeOf(assertion, scope).orElseThrow(),
                "() -> " + expressions.borrowed(condition),
                "() -> " + complaint);
    }

    /** Code that runs later sees the script's variables as they are now. */
    private static void freezeVariables(EObject code, Scope scope, Lines out) {
        Set<NamedElement> frozen = new HashSet<>();
        for (NameExpression name : Ancestors.within(code, NameExpression.class)) {
            if (name.getTarget() instanceof LocalVariable local && local.isMutable() && frozen.add(local)) {
                String value = new Expressions(scope).stored(name, scope.typeOf(local));
                out.add(scope.declaration(local) + " = " + value + ";");
            }
        }
    }

    private static String message(Expression value, Type carried, Scope scope) {
        return value == null ? "Signal.SIGNAL" : JavaTypes.box(new Expressions(scope).stored(value, carried), carried);
    }

    private static Optional<String> timeOf(Statement statement, Scope scope) {
        return Ancestors.nearest(statement, Cue.class).map(scope::codeOf);
    }

    private void call(Statement statement, String method, Scope scope, Lines out, String... arguments) {
        out.add(scope.mark(statement) + Inspections.BENCH + "." + method + "(" + Literals.of(program.placeOf(statement))
                + ", " + String.join(", ", arguments) + ");");
    }
}
