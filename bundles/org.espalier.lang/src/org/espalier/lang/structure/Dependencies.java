package org.espalier.lang.structure;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.prelude.Prelude;
import org.espalier.model.devs.StateVariable;
import org.espalier.model.expressions.Callable;
import org.espalier.model.expressions.Constant;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.Function;
import org.espalier.model.expressions.Invocation;
import org.espalier.model.expressions.LogStatement;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.expressions.Variable;

/** What evaluating a piece of code may evaluate in turn. */
public final class Dependencies {
    private Dependencies() {}

    /** The functions, constants, state variables and default values that code uses, however indirectly. */
    public static Set<NamedElement> of(EObject code) {
        Set<NamedElement> found = new LinkedHashSet<>();
        Deque<EObject> pending = new ArrayDeque<>(List.of(code));
        while (!pending.isEmpty()) {
            for (Invocation use : Ancestors.within(pending.pop(), Invocation.class)) {
                usedBy(use).filter(found::add).flatMap(Dependencies::definition).forEach(pending::push);
            }
        }
        return found;
    }

    /** Whether code draws random numbers or logs, which only a component can do. */
    public static boolean needComponent(EObject code) {
        return !Ancestors.within(code, LogStatement.class).isEmpty()
                || of(code).stream()
                        .anyMatch(used -> Prelude.RANDOM.declares(used)
                                || !Ancestors.within(used, LogStatement.class).isEmpty());
    }

    private static Stream<NamedElement> usedBy(Invocation use) {
        NamedElement target = use.getTarget();
        boolean evaluated = target instanceof Function || target instanceof Constant || target instanceof StateVariable;
        return Stream.concat(evaluated ? Stream.of(target) : Stream.empty(), omittedParameters(use));
    }

    private static Stream<Parameter> omittedParameters(Invocation use) {
        if (!(use.getTarget() instanceof Callable callee)) {
            return Stream.empty();
        }
        Map<Parameter, Expression> given = Arguments.of(use, callee);
        return callee.getParameters().stream().filter(parameter -> !given.containsKey(parameter));
    }

    private static Stream<EObject> definition(NamedElement used) {
        if (used instanceof Function function) {
            return Stream.ofNullable(function.getBody() != null ? function.getBody() : function.getValue());
        }
        return Stream.ofNullable(((Variable) used).getValue());
    }
}
