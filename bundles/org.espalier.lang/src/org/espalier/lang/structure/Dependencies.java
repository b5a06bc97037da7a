package org.espalier.lang.structure;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.prelude.Prelude;
import org.espalier.model.devs.DevsFile;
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
    /** What the searches from one file have settled about {@link #needComponent}. */
    private static final Memo<DevsFile, Map<EObject, Boolean>> NEEDS = new Memo<>(file -> new HashMap<>());

    private Dependencies() {}

    /** The functions, constants, state variables and default values that code names or leaves to be used. */
    public static Stream<NamedElement> usedIn(EObject code) {
        return Ancestors.within(code, Invocation.class).stream().flatMap(Dependencies::usedBy);
    }

    /** Those that the definition of one of them uses. */
    public static Stream<NamedElement> behind(NamedElement used) {
        if (used instanceof Function function) {
            return usedIn(function.getBody() != null ? function.getBody() : function.getValue());
        }
        return usedIn(((Variable) used).getValue());
    }

    /** Whether code draws random numbers or logs, however indirectly, which only a component can do. */
    public static boolean needComponent(EObject code) {
        if (logs(code)) {
            return true;
        }
        Map<EObject, Boolean> known = NEEDS.of(Ancestors.fileOf(code));
        Map<EObject, EObject> users = new HashMap<>();
        Deque<NamedElement> pending = new ArrayDeque<>();
        usedIn(code).filter(used -> users.putIfAbsent(used, code) == null).forEach(pending::add);
        while (!pending.isEmpty()) {
            NamedElement next = pending.remove();
            if (known.containsKey(next) ? known.get(next) : Prelude.RANDOM.declares(next) || logs(next)) {
                for (EObject user = next; user != code; user = users.get(user)) {
                    known.put(user, true);
                }
                return true;
            }
            if (!known.containsKey(next)) {
                behind(next)
                        .filter(used -> users.putIfAbsent(used, next) == null)
                        .forEach(pending::add);
            }
        }
        users.keySet().forEach(used -> known.put(used, false));
        return false;
    }

    private static boolean logs(EObject code) {
        return !Ancestors.within(code, LogStatement.class).isEmpty();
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
}
