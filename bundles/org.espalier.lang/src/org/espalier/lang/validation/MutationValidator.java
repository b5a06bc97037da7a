package org.espalier.lang.validation;

import java.util.Optional;
import org.eclipse.xtext.validation.Check;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Places;
import org.espalier.lang.structure.Stage;
import org.espalier.lang.structure.Wording;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Typing;
import org.espalier.model.devs.AtomicModel;
import org.espalier.model.devs.Handler;
import org.espalier.model.devs.OutputHandler;
import org.espalier.model.devs.Port;
import org.espalier.model.devs.StateVariable;
import org.espalier.model.expressions.Assignment;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.Lambda;
import org.espalier.model.expressions.LocalVariable;
import org.espalier.model.expressions.MatchArm;
import org.espalier.model.expressions.MemberExpression;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.expressions.Variable;

/** What may be changed, and where. */
public class MutationValidator extends TopicValidator {

    @Check
    public void mayChange(Assignment assignment) {
        checkChange(assignment.getTarget());
    }

    @Check
    public void mayChange(MemberExpression call) {
        Places.changedBy(call).ifPresent(this::checkChange);
    }

    private void checkChange(Expression place) {
        if (Typing.of(place).typeOf(place).kind() == Type.Kind.INVALID) {
            return;
        }
        NamedElement root = Places.root(place).map(NameExpression::getTarget).orElse(null);
        whyFixed(root).or(() -> whyNotHere(root, place)).ifPresent(reason -> errorAt(place, reason));
    }

    private static Optional<String> whyFixed(NamedElement root) {
        if (root instanceof StateVariable || root instanceof LocalVariable local && local.isMutable()) {
            return Optional.empty();
        }
        if (root instanceof LocalVariable) {
            return Optional.of(Wording.quoted(root) + " is fixed; declare it with 'var' to change it");
        }
        if (root instanceof Parameter && root.eContainer() instanceof AtomicModel) {
            return Optional.of(Wording.quoted(root) + " is a parameter and cannot change; copy it to a state variable");
        }
        if (root instanceof Variable || root instanceof Port) {
            return Optional.of(Wording.quoted(root) + " cannot change; copy it to a 'var' first");
        }
        return Optional.of("only a variable, or a field or an element of one, can change");
    }

    private static Optional<String> whyNotHere(NamedElement root, Expression place) {
        String variable = Wording.quoted(root);
        if (Ancestors.nearest(place, Lambda.class).isPresent()) {
            return Optional.of("a lambda cannot change " + variable + "; use a 'for' loop");
        }
        if (Ancestors.nearest(place, MatchArm.class)
                .filter(arm -> Ancestors.encloses(arm.getGuard(), place))
                .isPresent()) {
            return Optional.of("a guard cannot change " + variable);
        }
        if (Stage.of(place).isPresent()) {
            return Optional.of("code that watches a model cannot change " + variable);
        }
        if (root instanceof LocalVariable) {
            return Optional.empty();
        }
        Handler handler = Ancestors.nearest(place, Handler.class).orElse(null);
        if (handler instanceof OutputHandler) {
            return Optional.of("'output' cannot change the state variable " + variable + "; move this to 'internal'");
        }
        return handler != null && Ancestors.encloses(handler.getBody(), place)
                ? Optional.empty()
                : Optional.of("only the body of a transition can change the state variable " + variable);
    }
}
