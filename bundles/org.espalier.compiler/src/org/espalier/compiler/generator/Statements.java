package org.espalier.compiler.generator;

import static org.espalier.compiler.generator.Expressions.bare;

import java.util.List;
import java.util.function.BiConsumer;
import org.espalier.compiler.text.Lines;
import org.espalier.compiler.text.Literals;
import org.espalier.lang.prelude.Prelude;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Flow;
import org.espalier.lang.structure.Stage;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Type.Kind;
import org.espalier.lang.types.Types;
import org.espalier.model.expressions.AssertStatement;
import org.espalier.model.expressions.Assignment;
import org.espalier.model.expressions.AssignmentOperator;
import org.espalier.model.expressions.BinaryOperator;
import org.espalier.model.expressions.Block;
import org.espalier.model.expressions.BreakStatement;
import org.espalier.model.expressions.Constant;
import org.espalier.model.expressions.ContinueStatement;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.ExpressionStatement;
import org.espalier.model.expressions.ForStatement;
import org.espalier.model.expressions.Function;
import org.espalier.model.expressions.IfStatement;
import org.espalier.model.expressions.Invocation;
import org.espalier.model.expressions.LocalVariable;
import org.espalier.model.expressions.LogStatement;
import org.espalier.model.expressions.MatchStatement;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.ReturnStatement;
import org.espalier.model.expressions.Statement;
import org.espalier.model.expressions.WhileStatement;
import org.espalier.synthesis.Sources;

/** Java for the statements of functions, handlers and coupled models. */
final class Statements {
    private final Lines out;
    private final BiConsumer<Statement, Scope> modelStatements;

    /** Takes a writer for the statements that only one kind of model has. */
    Statements(Lines out, BiConsumer<Statement, Scope> modelStatements) {
        this.out = out;
        this.modelStatements = modelStatements;
    }

    static Statements ofFunction(Lines out) {
        return new Statements(out, (statement, at) -> {
            throw new IllegalStateException(
                    "a function cannot hold a " + statement.eClass().getName());
        });
    }

    /** Writes a statement; for a block, its contents without the braces. */
    void write(Statement statement, Scope scope) {
        if (statement instanceof Block block) {
            Flow.reachable(block).forEach(each -> write(each, scope));
        } else if (statement instanceof WhileStatement loop) {
            whileLoop(loop, scope.inner());
        } else {
            scope.probes().before(statement, scope, out);
            once(statement, scope);
            scope.probes().after(statement, scope, out);
        }
    }

    private void once(Statement statement, Scope scope) {
        if (statement instanceof IfStatement choice) {
            out.open(head(choice, scope));
            branches(choice, scope);
        } else if (statement instanceof ForStatement loop) {
            Scope inner = new Loops(out).open(loop, loop.getVariable(), loop.getValues(), scope);
            if (loop.getBody().getStatements().isEmpty()) {
                inner.probes().before(loop.getBody(), inner, out);
            }
            write(loop.getBody(), inner);
            out.close();
        } else if (statement instanceof MatchStatement match) {
            new Matches(scope).statement(match, out, this::write);
        } else if (statement instanceof Assignment assignment) {
            assign(assignment, scope);
        } else if (statement instanceof ExpressionStatement call) {
            call((Invocation) call.getExpression(), scope);
        } else {
            simple(statement, scope);
        }
    }

    private void simple(Statement statement, Scope scope) {
        Expressions expressions = new Expressions(scope);
        String mark = scope.mark(statement);
        if (statement instanceof LocalVariable local) {

            out.add(mark + scope.declaration(local) + " = " + expressions.stored(local.getValue(), scope.typeOf(local))
                    + ";");
        } else if (statement instanceof BreakStatement) {
            out.add("break;");
        } else if (statement instanceof ContinueStatement) {
            out.add("continue;");
        } else if (statement instanceof ReturnStatement exit) {
            Type result = scope.concrete(
                    Types.resultOf(Ancestors.nearest(exit, Function.class).orElseThrow()));
            // A local variable ends here, so returning it makes no second reference.
            boolean local = exit.getValue() instanceof NameExpression name && name.getTarget() instanceof LocalVariable;
            String value =
                    local ? expressions.borrowed(exit.getValue(), result) : expressions.stored(exit.getValue(), result);
            out.add(mark + "return " + scope.probes().result(value, result, scope) + ";");
        } else if (statement instanceof LogStatement log) {
            out.add(mark + scope.context() + ".log(" + bare(expressions.printed(log.getValue())) + ");");
        } else if (statement instanceof AssertStatement assertion && !Stage.isStateCheck(assertion)) {
            String message = assertion.getMessage() == null
                    ? Literals.of("assertion failed: " + Sources.textOf(assertion.getCondition()))
                    : "\"assertion failed: \" + " + expressions.printed(assertion.getMessage());
            out.open(mark + "if (!" + expressions.borrowed(assertion.getCondition()) + ")")
                    .add(mark + "throw new ModelException(" + message + (assertion.getMessage() == null ? "" : mark)
                            + ");")
                    .close();
        } else {
            modelStatements.accept(statement, scope);
        }
    }

    private static String head(IfStatement choice, Scope scope) {
        return scope.mark(choice) + "if (" + bare(new Expressions(scope).borrowed(choice.getCondition())) + ")";
    }

    private void branches(IfStatement choice, Scope scope) {
        write(choice.getWhenTrue(), scope.inner());
        if (choice.getWhenFalse() instanceof IfStatement next) {
            out.reopen("else " + head(next, scope));
            branches(next, scope);
            return;
        }
        if (choice.getWhenFalse() != null) {
            out.reopen("else");
            write(choice.getWhenFalse(), scope.inner());
        }
        out.close();
    }

    /** Its probe is passed each time that the condition is tested. */
    private void probedLoop(WhileStatement loop, String condition, Scope scope) {
        scope.probes().before(loop, scope, out.open("while (true)"));
        if (!Flow.isEndless(loop)) {
            out.add(scope.mark(loop) + "if (!" + condition + ") break;");
        }
        write(loop.getBody(), scope);
        out.close();
    }

    private void whileLoop(WhileStatement loop, Scope scope) {
        String condition = new Expressions(scope).borrowed(loop.getCondition());
        if (scope.probes().isEnabled()) {
            probedLoop(loop, condition, scope);
            return;
        }
        // Java rejects what a constant condition makes unreachable, so it must see none but 'true'.
        boolean maybeConstant = !Flow.isEndless(loop)
                && Ancestors.within(loop.getCondition(), Invocation.class).stream()
                        .allMatch(use -> use.getTarget() instanceof Constant);
        out.open(scope.mark(loop) + "while ("
                + (maybeConstant ? "Boolean.valueOf(" + bare(condition) + ")" : bare(condition)) + ")");
        write(loop.getBody(), scope);
        out.close();
    }

    private void assign(Assignment assignment, Scope scope) {
        Expression place = assignment.getTarget();
        Expression value = assignment.getValue();
        Type type = scope.typeOf(place);
        boolean plain = assignment.getOperator() == AssignmentOperator.ASSIGN;
        Temporaries temporaries = new Temporaries(scope);
        Changes changes = new Changes(
                scope,
                temporaries,
                place,
                plain && place instanceof NameExpression ? List.of() : List.of(value),
                !plain);
        String statement;
        if (plain) {
            statement = changes.assign(place, changes.value(value, type));
        } else if (type.kind() == Kind.LIST) {
            String added = changes.value(value, type);
            statement = changes.writable(place) + ".addAll(" + added + ");";
        } else if (type.kind() == Kind.TEXT) {
            statement = changes.assign(
                    place, changes.read(place) + " + " + changes.early(new Expressions(scope).printed(value), type));
        } else {
            BinaryOperator operator =
                    BinaryOperator.getByName(assignment.getOperator().getName());
            String operand = changes.early(new Expressions(scope).borrowed(value, type), type);
            statement = changes.assign(
                    place,
                    bare(new Operators(scope).arithmetic(assignment, operator, changes.read(place), operand, type)));
        }
        temporaries.writeTo(out);
        out.add(scope.mark(assignment) + statement);
    }

    private void call(Invocation call, Scope scope) {
        Temporaries temporaries = new Temporaries(scope);
        String code;
        if (Prelude.isMutator(call.getTarget())) {
            code = new BuiltInCalls(scope, call, (Function) call.getTarget()).change(scope, temporaries) + ";";
        } else {
            String unused = scope.names().variable("unused");
            code = scope.types().of(scope.typeOf(call)) + " " + unused + " = "
                    + bare(new Expressions(scope).borrowed(call)) + ";";
        }
        temporaries.writeTo(out);
        out.add(scope.mark(call) + code);
    }
}
