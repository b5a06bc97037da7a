package org.espalier.lang.structure;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.prelude.Prelude;
import org.espalier.model.expressions.Assignment;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.IndexExpression;
import org.espalier.model.expressions.MemberExpression;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.Parameter;

/** A place is a variable, or a field or an element of a place: something that can be changed. */
public final class Places {
    private Places() {}

    /** The name at which a chain of fields and indices begins, if the expression is such a chain. */
    public static Optional<NameExpression> root(Expression place) {
        if (place instanceof IndexExpression element) {
            return root(element.getReceiver());
        }
        if (place instanceof MemberExpression field && field.getTarget() instanceof Parameter) {
            return root(field.getReceiver());
        }
        return place instanceof NameExpression name ? Optional.of(name) : Optional.empty();
    }

    /** The place that an assignment or a method call changes. */
    public static Optional<Expression> changedBy(EObject element) {
        if (element instanceof Assignment assignment) {
            return Optional.of(assignment.getTarget());
        }
        return element instanceof MemberExpression call && Prelude.isMutator(call.getTarget())
                ? Optional.of(call.getReceiver())
                : Optional.empty();
    }

    /** The variables that are changed anywhere in a piece of code. */
    public static Set<NamedElement> changedWithin(EObject code) {
        return Ancestors.within(code, EObject.class).stream()
                .flatMap(element -> changedBy(element).flatMap(Places::root).stream())
                .map(NameExpression::getTarget)
                .collect(Collectors.toSet());
    }
}
