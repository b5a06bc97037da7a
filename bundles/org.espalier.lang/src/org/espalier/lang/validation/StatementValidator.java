package org.espalier.lang.validation;

import java.util.Optional;
import org.eclipse.xtext.validation.Check;
import org.espalier.lang.prelude.Prelude;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Dependencies;
import org.espalier.lang.structure.Flow;
import org.espalier.lang.structure.Places;
import org.espalier.lang.structure.Stage;
import org.espalier.lang.structure.Wording;
import org.espalier.lang.types.Typing;
import org.espalier.model.devs.AtomicModel;
import org.espalier.model.devs.DevsPackage;
import org.espalier.model.devs.Direction;
import org.espalier.model.devs.GotoStatement;
import org.espalier.model.devs.Handler;
import org.espalier.model.devs.OutputHandler;
import org.espalier.model.devs.SendStatement;
import org.espalier.model.experiments.ModelTest;
import org.espalier.model.expressions.Block;
import org.espalier.model.expressions.BreakStatement;
import org.espalier.model.expressions.ContinueStatement;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.ExpressionStatement;
import org.espalier.model.expressions.Function;
import org.espalier.model.expressions.Invocation;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.expressions.ReturnStatement;
import org.espalier.model.expressions.Statement;

/** Statements and names that stand where they make no sense. */
public class StatementValidator extends TopicValidator {

    @Check
    public void isInOutput(SendStatement send) {
        if (Ancestors.nearest(send, ModelTest.class).isPresent()) {
            return;
        }
        if (Ancestors.nearest(send, OutputHandler.class).isEmpty()) {
            errorAtKeyword(send, "only 'output' can send; to answer at once, go to a phase with 'after 0'");
        } else if (!send.getPort().eIsProxy() && send.getPort().getDirection() == Direction.INPUT) {
            error(
                    Wording.quoted(send.getPort()) + " is an input; 'send' needs an output port",
                    DevsPackage.Literals.SEND_STATEMENT__PORT);
        }
    }

    @Check
    public void isInTransition(GotoStatement jump) {
        Optional<Handler> handler = Ancestors.nearest(jump, Handler.class);
        if (handler.isEmpty()) {
            errorAtKeyword(jump, "only a transition of an atomic model can change its phase");
        } else if (handler.get() instanceof OutputHandler) {
            errorAtKeyword(jump, "'output' cannot change the phase; move this to 'internal'");
        }
    }

    @Check
    public void isInFunction(ReturnStatement exit) {
        if (Ancestors.nearest(exit, Function.class).isEmpty()) {
            errorAtKeyword(exit, "only a function can return");
        }
    }

    @Check
    public void isInLoop(Statement statement) {
        if ((statement instanceof BreakStatement || statement instanceof ContinueStatement)
                && Flow.loopAround(statement).isEmpty()) {
            errorAtKeyword(statement, "'" + Wording.tokens(statement) + "' must be inside a loop");
        }
    }

    @Check
    public void isReachable(Block block) {
        int reachable = Flow.reachable(block).size();
        if (reachable < block.getStatements().size()) {
            warningAtKeyword(block.getStatements().get(reachable), "this statement is never reached");
        }
    }

    @Check
    public void hasEffect(ExpressionStatement statement) {
        Expression expression = statement.getExpression();
        if (Places.changedBy(expression).isPresent()
                || Typing.of(statement).typeOf(expression).isUnknown()) {
            return;
        }
        if (!(expression instanceof Invocation call && call.getTarget() instanceof Function function)) {
            errorAt(expression, "this does nothing; did you mean to assign it?");
        } else if (Prelude.isMethod(function)) {
            errorAt(expression, Wording.quoted(function) + " changes nothing but gives a value, which is not used");
        } else if (!Dependencies.needComponent(call)) {
            warningAtKeyword(statement, "the result of " + Wording.quoted(function) + " is not used");
        }
    }

    @Check
    public void hasClock(NameExpression name) {
        boolean watchesRun = Stage.of(name).equals(Optional.of(Stage.DURING_RUN))
                && "now".equals(name.getTarget().getName());
        if (Prelude.isClockReading(name.getTarget())
                && !watchesRun
                && (Ancestors.nearest(name, AtomicModel.class).isEmpty()
                        || Ancestors.nearest(name, Parameter.class).isPresent())) {
            errorAt(name, Wording.quoted(name.getTarget()) + " is only known in the body of an atomic model");
        }
    }
}
