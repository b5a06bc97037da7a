package org.espalier.lang.structure;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.espalier.model.devs.Component;
import org.espalier.model.experiments.Expectation;
import org.espalier.model.experiments.Observation;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.IndexExpression;
import org.espalier.model.expressions.Invocation;
import org.espalier.model.ses.PartPath;
import org.espalier.model.ses.PathStep;

/** Questions about the paths of decisions, factors, observations and expectations. */
public final class Paths {
    private Paths() {}

    public static PathStep last(PartPath path) {
        return Iterables.getLast(path.getSteps());
    }

    public static List<PathStep> before(PathStep step) {
        List<PathStep> steps = ((PartPath) step.eContainer()).getSteps();
        return steps.subList(0, steps.indexOf(step));
    }

    /** Whether a path ends at a port, rather than at something to set. */
    public static boolean leadsToPort(PartPath path) {
        return path.eContainer() instanceof Observation || path.eContainer() instanceof Expectation;
    }

    public static boolean isResolved(PartPath path) {
        return path.getSteps().stream().noneMatch(step -> step.getTarget().eIsProxy());
    }

    /** All indices between the brackets. */
    public static List<Expression> indicesOf(IndexExpression element) {
        return Stream.concat(Stream.of(element.getIndex()), element.getMoreIndices().stream())
                .toList();
    }

    /** The family of components that an expression names, if it does. */
    public static Optional<Component> familyNamedBy(Expression expression) {
        return expression instanceof Invocation use
                        && use.getTarget() instanceof Component component
                        && Components.rank(component) > 0
                ? Optional.of(component)
                : Optional.empty();
    }
}
