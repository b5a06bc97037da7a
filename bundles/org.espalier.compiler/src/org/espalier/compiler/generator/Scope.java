package org.espalier.compiler.generator;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.espalier.compiler.text.Names;
import org.espalier.lang.types.Type;
import org.espalier.model.expressions.BoundVariable;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.Function;
import org.espalier.model.expressions.Invocation;
import org.espalier.model.expressions.LocalVariable;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.expressions.TypeParameter;
import org.espalier.model.expressions.Variable;

/** The surroundings of the code that is being generated: what its variables are called, and its types stand for. */
final class Scope {
    private final Program program;
    private final Scope outer;
    private final Map<TypeParameter, Type> typeArguments;
    private final Names names;
    private final String context;
    private final Map<EObject, String> variables = new LinkedHashMap<>();

    private Scope(Program program, Scope outer, Map<TypeParameter, Type> typeArguments, Names names, String context) {
        this.program = program;
        this.outer = outer;
        this.typeArguments = typeArguments;
        this.names = names;
        this.context = context;
    }

    /** The scope of a class or a static method, with Java code for the {@code Context} in it. */
    static Scope of(Program program, Map<TypeParameter, Type> typeArguments, String context) {
        return new Scope(program, null, typeArguments, Names.without(List.of("context")), context);
    }

    Scope inner() {
        return new Scope(program, this, typeArguments, names.inner(), context);
    }

    Scope withContext(String other) {
        return new Scope(program, this, typeArguments, names, other);
    }

    /** For a callee's default values, which are generated in its caller. */
    Scope withTypeArguments(Map<TypeParameter, Type> others) {
        return new Scope(program, this, others, names, context);
    }

    Program program() {
        return program;
    }

    JavaTypes types() {
        return new JavaTypes(program);
    }

    Names names() {
        return names;
    }

    String context() {
        return context;
    }

    String mark(EObject element) {
        return program.mark(element);
    }

    /** Gives a variable a Java name. */
    String declare(NamedElement variable) {
        return bind(variable, names.variable(variable.getName()));
    }

    /** Lets some Java code, which must have no effects, stand for a variable or for a loop's current index. */
    String bind(EObject variable, String code) {
        variables.put(variable, code);
        return code;
    }

    boolean binds(EObject variable) {
        return variables.containsKey(variable) || outer != null && outer.binds(variable);
    }

    String codeOf(EObject variable) {
        return variables.containsKey(variable) ? variables.get(variable) : outer.codeOf(variable);
    }

    /** The innermost local variables that are in reach, in the order of their declaration. */
    List<Variable> locals(int most) {
        Deque<Variable> found = new ArrayDeque<>();
        Set<String> seen = new HashSet<>();
        for (Scope at = this; at != null; at = at.outer) {
            for (EObject bound : Lists.reverse(new ArrayList<>(at.variables.keySet()))) {
                boolean local = bound instanceof LocalVariable
                        || bound instanceof BoundVariable
                        || bound instanceof Parameter && bound.eContainer() instanceof Function;
                if (local && found.size() < most && seen.add(((Variable) bound).getName())) {
                    found.addFirst((Variable) bound);
                }
            }
        }
        return List.copyOf(found);
    }

    ProbeWriter probes() {
        return program.probes();
    }

    Type concrete(Type type) {
        return type.substitute(typeArguments);
    }

    Type typeOf(Expression expression) {
        return concrete(program.typing().typeOf(expression));
    }

    Type typeOf(Variable variable) {
        return concrete(program.typing().typeOf(variable));
    }

    List<Type> typeArgumentsOf(Invocation call) {
        return program.typing().typeArguments(call).values().stream()
                .map(this::concrete)
                .toList();
    }

    /** Such as {@code long count}. */
    String declaration(Variable variable) {
        return types().of(typeOf(variable)) + " " + declare(variable);
    }
}
