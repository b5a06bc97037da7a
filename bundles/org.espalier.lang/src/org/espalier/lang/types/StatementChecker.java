package org.espalier.lang.types;

import static org.espalier.model.devs.DevsPackage.Literals.SEND_STATEMENT__PORT;
import static org.espalier.model.expressions.ExpressionsPackage.Literals.ASSIGNMENT__OPERATOR;

import java.util.ArrayDeque;
import java.util.Deque;
import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.scoping.DeclarationIndex;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Paths;
import org.espalier.lang.structure.Wording;
import org.espalier.lang.types.Type.Kind;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.ComponentIndex;
import org.espalier.model.devs.ComponentReference;
import org.espalier.model.devs.Connection;
import org.espalier.model.devs.Disconnection;
import org.espalier.model.devs.Endpoint;
import org.espalier.model.devs.GotoStatement;
import org.espalier.model.devs.Removal;
import org.espalier.model.devs.Select;
import org.espalier.model.devs.SendStatement;
import org.espalier.model.devs.StructureHandler;
import org.espalier.model.devs.Subscription;
import org.espalier.model.devs.Target;
import org.espalier.model.experiments.Cue;
import org.espalier.model.experiments.Expectation;
import org.espalier.model.experiments.ModelTest;
import org.espalier.model.expressions.AssertStatement;
import org.espalier.model.expressions.Assignment;
import org.espalier.model.expressions.AssignmentOperator;
import org.espalier.model.expressions.Block;
import org.espalier.model.expressions.BoundVariable;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.ExpressionStatement;
import org.espalier.model.expressions.ForStatement;
import org.espalier.model.expressions.Function;
import org.espalier.model.expressions.IfStatement;
import org.espalier.model.expressions.LocalVariable;
import org.espalier.model.expressions.LogStatement;
import org.espalier.model.expressions.MatchStatement;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.ReturnStatement;
import org.espalier.model.expressions.Statement;
import org.espalier.model.expressions.Variable;
import org.espalier.model.expressions.WhileStatement;
import org.espalier.model.ses.PartPath;

/** The types in statements, those of a coupled model's body included. */
final class StatementChecker {
    private final ExpressionChecker checker;
    private final Deque<Statement> handlers = new ArrayDeque<>();
    private final Deque<Statement> wiring = new ArrayDeque<>();

    StatementChecker(ExpressionChecker checker) {
        this.checker = checker;
    }

    void check(Statement statement) {
        if (statement instanceof Block block) {
            block.getStatements().forEach(this::check);
        } else if (statement instanceof LocalVariable local) {
            checkVariable(local);
        } else if (statement instanceof Assignment assignment) {
            checkAssignment(assignment);
        } else if (statement instanceof IfStatement choice) {
            checker.require(choice.getCondition(), Type.BOOL, "a condition");
            check(choice.getWhenTrue());
            check(choice.getWhenFalse());
        } else if (statement instanceof WhileStatement loop) {
            checker.require(loop.getCondition(), Type.BOOL, "a condition");
            check(loop.getBody());
        } else if (statement instanceof ForStatement loop) {
            bindElement(loop.getVariable(), loop.getValues());
            check(loop.getBody());
        } else if (statement instanceof MatchStatement match) {
            checker.matches().checkArms(match);
            match.getArms().forEach(arm -> check(arm.getBody()));
        } else if (statement instanceof Cue cue) {
            checker.require(cue.getTime(), Type.REAL, "a time");
            check(cue.getBody());
        } else if (statement instanceof Component component) {
            checkComponent(component);
        } else if (statement instanceof Subscription
                || statement instanceof Select
                || statement instanceof Removal
                || statement instanceof Disconnection) {
            (statement instanceof StructureHandler ? handlers : wiring).add(statement);
        } else {
            checkSimple(statement);
        }
    }

    /** Couplings come last, since the types of their ports follow from components that may stand below them. */
    void checkWiring() {
        while (!handlers.isEmpty() || !wiring.isEmpty()) {
            // Handlers go first, as they declare components too.
            Statement statement = (handlers.isEmpty() ? wiring : handlers).remove();
            if (statement instanceof Subscription taker) {
                checkSubscription(taker);
            } else {
                checkIndices(statement);
            }
        }
    }

    /** Gives the type of what the path leads to. */
    Type checkPath(PartPath path) {
        path.getSteps()
                .forEach(step -> step.getIndices().forEach(index -> checker.require(index, Type.INT, "an index")));
        return Parts.typeOf(path);
    }

    void bindMessage(BoundVariable message, NamedElement port, Type carried, Expression guard) {
        if (message != null) {
            checker.typing()
                    .record(
                            message,
                            carried.kind() == Kind.SIGNAL ? checker.error(message, hasNoValue(port)) : carried);
        }
        if (guard != null) {
            checker.require(guard, Type.BOOL, "a guard");
        }
    }

    void checkVariable(Variable variable) {
        if (variable.getValue() == null) {
            return;
        }
        if (variable.getType() == null) {
            checker.typing().record(variable, checker.infer(variable.getValue()));
        } else {
            checker.require(variable.getValue(), Types.of(variable.getType()), Wording.quoted(variable));
        }
    }

    void checkDelay(Expression delay) {
        if (delay != null) {
            checker.require(delay, Type.REAL, "a delay");
        }
    }

    private void checkSimple(Statement statement) {
        if (statement instanceof ExpressionStatement call) {
            checker.inferEffect(call.getExpression(), Type.OPEN);
        } else if (statement instanceof ReturnStatement exit) {
            Type result =
                    Ancestors.nearest(exit, Function.class).map(Types::resultOf).orElse(Type.INVALID);
            checker.require(exit.getValue(), result, "the result");
        } else if (statement instanceof AssertStatement assertion) {
            checker.require(assertion.getCondition(), Type.BOOL, "an assertion");
            if (assertion.getMessage() != null) {
                checker.infer(assertion.getMessage());
            }
        } else if (statement instanceof LogStatement log) {
            checker.infer(log.getValue());
        } else if (statement instanceof SendStatement send) {
            checkSend(send);
        } else if (statement instanceof GotoStatement jump) {
            checkDelay(jump.getDelay());
        } else if (statement instanceof Expectation expectation) {
            checkExpectation(expectation);
        }
    }

    private void checkAssignment(Assignment assignment) {
        Type target = checker.infer(assignment.getTarget());
        AssignmentOperator operator = assignment.getOperator();
        boolean appends = operator == AssignmentOperator.ADD;
        if (appends && target.kind() == Kind.TEXT) {
            checker.infer(assignment.getValue());
        } else if (operator == AssignmentOperator.ASSIGN
                || Bound.NUMBER.admits(target)
                || appends && target.kind() == Kind.LIST) {
            checker.require(
                    assignment.getValue(), target, "the value for '" + Wording.tokens(assignment.getTarget()) + "'");
        } else {
            checker.infer(assignment.getValue(), Type.INVALID);
            checker.error(assignment, ASSIGNMENT__OPERATOR, "'" + operator + "' cannot change " + target);
        }
    }

    private void checkExpectation(Expectation expectation) {
        Type carried = checkPath(expectation.getPort());
        NamedElement port = Paths.last(expectation.getPort()).getTarget();
        bindMessage(expectation.getMessage(), port, carried, expectation.getGuard());
        if (expectation.getValue() != null) {
            checkMessage(expectation.getValue(), port, carried);
        }
    }

    private void checkSend(SendStatement send) {
        Type carried = Ancestors.nearest(send, ModelTest.class)
                .map(test -> checker.typing().carriedBy(send.getPort(), test.getSubject()))
                .orElseGet(() -> Types.carriedBy(send.getPort()));
        if (send.getValue() != null) {
            checkMessage(send.getValue(), send.getPort(), carried);
        } else if (carried.kind() != Kind.SIGNAL && !carried.isUnknown()) {
            checker.error(
                    send,
                    SEND_STATEMENT__PORT,
                    Wording.quoted(send.getPort()) + " carries " + carried + ", so it needs a value");
        }
    }

    private void checkMessage(Expression value, NamedElement port, Type carried) {
        if (carried.kind() == Kind.SIGNAL) {
            checker.infer(value, Type.INVALID);
            checker.error(value, hasNoValue(port));
        } else {
            checker.require(value, carried, "a message on " + Wording.quoted(port));
        }
    }

    private static String hasNoValue(NamedElement port) {
        return Wording.quoted(port) + " has no type, so it carries signals without a value";
    }

    private void checkSubscription(Subscription taker) {
        Endpoint source = taker.getSource();
        checkIndices(source);
        bindMessage(taker.getMessage(), source.getPort(), checker.typing().carriedBy(source), taker.getGuard());
        if (taker instanceof StructureHandler handler) {
            check(handler.getBody());
        } else if (taker instanceof Connection connection) {
            for (Target target : connection.getTargets()) {
                checkIndices(target);
                if (target.getValue() != null) {
                    checkMessage(
                            target.getValue(),
                            target.getPort(),
                            checker.typing().carriedBy(target));
                }
            }
            if (connection.getNeighborhood() != null) {
                Type wanted = Types.declaredBy(DeclarationIndex.of(connection).neighborhood());
                checker.require(connection.getNeighborhood(), wanted, "what follows 'via'");
            }
        }
    }

    private void checkIndices(EObject holder) {
        Ancestors.within(holder, ComponentReference.class).stream()
                .flatMap(reference -> reference.getIndices().stream())
                .forEach(index -> checker.require(index, Type.INT, "an index"));
    }

    private void checkComponent(Component component) {
        for (ComponentIndex index : component.getIndices()) {
            if (index.getVariable() == null) {
                checker.require(index.getValue(), Type.INT, "an index");
            } else {
                bindElement(index.getVariable(), index.getValue());
            }
        }
        checker.inferEffect(component.getModel(), Type.OPEN);
    }

    private void bindElement(BoundVariable variable, Expression values) {
        Type collection = checker.infer(values);
        Type element = Types.elementOf(collection)
                .orElseGet(
                        () -> checker.error(values, "'in' needs a range, list, set or map, but this is " + collection));
        checker.typing().record(variable, element);
    }
}
