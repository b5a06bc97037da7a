package org.espalier.lang.types;

import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.espalier.lang.types.Type.Kind;
import org.espalier.model.expressions.Generic;
import org.espalier.model.expressions.TypeParameter;

/** Works out the type arguments of one call from its receiver, its arguments and the type that is expected of it. */
final class Inference {
    private final Map<TypeParameter, Type> solution = new LinkedHashMap<>();
    private final Set<TypeParameter> fixed = new HashSet<>();

    Inference(Generic generic) {
        generic.getTypeParameters().forEach(parameter -> solution.put(parameter, Type.OPEN));
    }

    Map<TypeParameter, Type> solution() {
        return solution;
    }

    /** Takes the type arguments that the call states. */
    void fix(List<Type> arguments) {
        Iterator<Type> stated = arguments.iterator();
        solution.replaceAll((parameter, unused) -> stated.next());
        fixed.addAll(solution.keySet());
    }

    /** Takes what the receiver says, which no argument may widen. */
    void fix(Type declared, Type actual) {
        learn(declared, actual);
        solution.forEach((parameter, type) -> {
            if (!type.mentions(Kind.OPEN)) {
                fixed.add(parameter);
            }
        });
    }

    /**
     * Takes what is expected of the result. A number is not taken for a result that is just a type parameter: {@code
     * half(3)} must not depend on whether it is stored in a real.
     */
    void expect(Type result, Type expected) {
        if (result.kind() != Kind.PARAMETER) {
            learn(result, result.kind() == Kind.OPTIONAL ? expected : expected.withoutOptional());
        } else if (expected.kind() == Kind.INVALID || !Bound.ORDERED.admits(expected.withoutOptional())) {
            learn(result, expected.withoutOptional());
        }
    }

    /** What is expected of an argument, as far as that is known. */
    Type expectation(Type declared) {
        return declared.substitute(solution);
    }

    void learn(Type declared, Type actual) {
        if (declared.declaration() instanceof TypeParameter parameter && solution.containsKey(parameter)) {
            if (!fixed.contains(parameter)) {
                Conformance.join(solution.get(parameter), actual).ifPresent(joined -> solution.put(parameter, joined));
            }
        } else if (declared.hasShapeOf(actual)) {
            for (int i = 0; i < declared.arguments().size(); i++) {
                learn(declared.argument(i), actual.argument(i));
            }
        } else if (actual.kind() == Kind.INVALID) {
            declared.arguments().forEach(argument -> learn(argument, actual));
        } else if (declared.kind() == Kind.OPTIONAL) {
            learn(declared.argument(0), actual);
        }
    }
}
