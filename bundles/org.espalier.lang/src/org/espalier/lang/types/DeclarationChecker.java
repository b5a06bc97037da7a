package org.espalier.lang.types;

import static org.espalier.model.expressions.ExpressionsPackage.Literals.INVOCATION__TARGET;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.types.Type.Kind;
import org.espalier.model.architectures.Architecture;
import org.espalier.model.devs.AtomicModel;
import org.espalier.model.devs.CoupledModel;
import org.espalier.model.devs.Handler;
import org.espalier.model.devs.MessageHandler;
import org.espalier.model.devs.StateVariable;
import org.espalier.model.expressions.BraceLiteral;
import org.espalier.model.expressions.Case;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.Function;
import org.espalier.model.expressions.Invocation;
import org.espalier.model.expressions.ListLiteral;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.expressions.Variable;
import org.espalier.model.fuzzy.RuleBase;
import org.espalier.model.ses.Rule;
import org.espalier.model.ses.Ses;

/** Checks the types of all code in one unit: a state variable, a rule or a declaration. */
final class DeclarationChecker {
    private final ExpressionChecker checker;
    private final StatementChecker statements;

    DeclarationChecker(ExpressionChecker checker) {
        this.checker = checker;
        this.statements = new StatementChecker(checker);
    }

    void check(EObject unit) {
        if (unit instanceof Variable variable) {
            statements.checkVariable(variable);
        }
        if (unit instanceof Ses) {
            return;
        }
        Ancestors.within(unit, Parameter.class).forEach(statements::checkVariable);
        if (unit instanceof Function function) {
            statements.check(function.getBody());
            if (function.getValue() != null) {
                checker.require(function.getValue(), Types.resultOf(function), "the result");
            }
        } else if (unit instanceof CoupledModel coupled) {
            coupled.getStatements().forEach(statements::check);
            statements.checkWiring();
        } else if (unit instanceof AtomicModel atomic) {
            atomic.getPhases().forEach(phase -> statements.checkDelay(phase.getDelay()));
            Ancestors.within(atomic, Handler.class).forEach(this::checkHandler);
        } else if (unit instanceof Architecture architecture) {
            new ArchitectureChecker(checker).check(architecture);
        } else if (unit instanceof RuleBase base) {
            new RuleBaseChecker(checker).check(base);
        } else {
            new StudyChecker(checker, statements).check(unit);
        }
        if (!checker.hasErrors()) {
            firstUndetermined(unit).ifPresent(this::askForType);
        }
    }

    private void checkHandler(Handler handler) {
        if (handler instanceof MessageHandler on) {
            statements.bindMessage(on.getMessage(), on.getPort(), Types.carriedBy(on.getPort()), on.getGuard());
        }
        statements.check(handler.getBody());
    }

    /** The first expression whose type stayed open for a reason of its own, rather than of one of its parts. */
    private Optional<Expression> firstUndetermined(EObject parent) {
        for (EObject child : parent.eContents()) {
            Optional<Expression> found = child instanceof StateVariable || child instanceof Rule
                    ? Optional.empty()
                    : firstUndetermined(child);
            if (found.isPresent()) {
                return found;
            }
        }
        return parent instanceof Expression expression && isUndetermined(expression)
                ? Optional.of(expression)
                : Optional.empty();
    }

    private boolean isUndetermined(Expression expression) {
        if (expression instanceof Invocation use) {
            // A variable's open type is reported at its value.
            return checker.typing().typeArguments(use).values().stream().anyMatch(type -> type.mentions(Kind.OPEN));
        }
        return (expression instanceof ListLiteral || expression instanceof BraceLiteral)
                && checker.typing().typeOf(expression).mentions(Kind.OPEN);
    }

    private void askForType(Expression expression) {
        if (expression instanceof Invocation call && !(call.getTarget() instanceof Case)) {
            String name = call.getTarget().getName();
            checker.error(
                    call,
                    INVOCATION__TARGET,
                    "'" + name + "' needs its type arguments here, as in " + name + "<int>(...)");
        } else {
            checker.error(
                    expression, "the type of this value cannot be told; state it, as in 'let xs: List<int> = []'");
        }
    }
}
