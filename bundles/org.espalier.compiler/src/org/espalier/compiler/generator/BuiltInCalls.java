package org.espalier.compiler.generator;

import static org.espalier.compiler.generator.Expressions.bare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.espalier.compiler.text.Names;
import org.espalier.lang.prelude.Prelude;
import org.espalier.lang.structure.Arguments;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Type.Kind;
import org.espalier.lang.types.Types;
import org.espalier.model.devs.Port;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.Function;
import org.espalier.model.expressions.Invocation;
import org.espalier.model.expressions.Lambda;
import org.espalier.model.expressions.MemberExpression;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.expressions.TypeParameter;

/**
 * Java for a call of a prelude function. The runtime has a method of the same name: on the collection itself, or
 * else in the class for the prelude file. Values of a type parameter are boxed, except for the numbers of
 * {@code math.devs}, which has overloads.
 */
final class BuiltInCalls {
    private final Scope scope;
    private final Invocation call;
    private final Function function;
    private final Prelude file;
    private final Map<Parameter, Expression> given;
    private final List<Type> typeArguments;
    private final Map<TypeParameter, Type> bindings;

    BuiltInCalls(Scope scope, Invocation call, Function function) {
        this.scope = scope;
        this.call = call;
        this.function = function;
        this.file = Prelude.of(function).orElseThrow();
        this.given = Arguments.of(call, function);
        this.typeArguments = scope.typeArgumentsOf(call);
        this.bindings = Types.bind(function, typeArguments);
    }

    String expression() {
        if (Prelude.isMutator(function)) {
            Scope inner = scope.inner();
            Temporaries temporaries = new Temporaries(inner);
            return temporaries.around(scope.types().of(scope.typeOf(call)), result(change(inner, temporaries)));
        }
        return bagQuery().orElseGet(() -> result(query()));
    }

    /** A call that changes its receiver, once the temporaries are declared. */
    String change(Scope at, Temporaries temporaries) {
        List<Parameter> parameters = Arguments.explicitParameters(function);
        Changes changes = new Changes(
                at, temporaries, receiver(), parameters.stream().map(given::get).toList(), false);
        List<String> arguments = parameters.stream()
                .map(parameter -> boxed(changes.value(given.get(parameter), typeOf(parameter)), parameter))
                .toList();
        return changes.writable(receiver()) + scope.mark(call) + "." + function.getName() + "("
                + String.join(", ", arguments) + ")";
    }

    /** Counts a port's messages without making a list of them. */
    private Optional<String> bagQuery() {
        if (!(call instanceof MemberExpression
                && receiver() instanceof NameExpression name
                && name.getTarget() instanceof Port port)) {
            return Optional.empty();
        }
        String constant = scope.program().nameOf(port);
        return switch (function.getName()) {
            case "size" -> Optional.of("((long) messageCount(" + constant + "))");
            case "isEmpty" -> Optional.of("(messageCount(" + constant + ") == 0)");
            default -> Optional.empty();
        };
    }

    private String query() {
        List<String> arguments = new ArrayList<>();
        List<Expression> values = function.getParameters().stream()
                .map(parameter -> given.getOrDefault(parameter, parameter.getValue()))
                .toList();
        for (int i = 0; i < values.size(); i++) {
            Parameter parameter = function.getParameters().get(i);
            arguments.add(
                    values.get(i) instanceof Lambda lambda
                            ? lambda(lambda, typeOf(parameter))
                            : boxed(
                                    new Expressions(scope)
                                            .operand(
                                                    values.get(i),
                                                    typeOf(parameter),
                                                    values.subList(i + 1, values.size())),
                                    parameter));
        }
        String receiver;
        List<Type> stated = file == Prelude.MATH ? List.of() : typeArguments;
        if (Prelude.isMethod(function) && JavaTypes.isChangeable(scope.typeOf(receiver()))) {
            receiver = arguments.remove(0) + scope.mark(call);
            stated = stated.subList(scope.typeOf(receiver()).arguments().size(), stated.size());
        } else {
            receiver = scope.mark(call) + holder();
        }
        if (file == Prelude.RANDOM) {
            arguments.add(0, scope.context() + ".random()");
        }
        return receiver + "." + scope.types().arguments(stated) + methodName()
                + arguments.stream().map(Expressions::bare).collect(Collectors.joining(", ", "(", ")"));
    }

    private String holder() {
        return switch (file) {
            case TEXT -> "TextFunctions";
            case MATH -> "MathFunctions";
            case RANDOM -> "RandomFunctions";
            case CORE, COLLECTIONS, STUDIES -> Prelude.isMethod(function) ? "OptionalFunctions" : "ValueList";
        };
    }

    private String methodName() {
        String name = function.getName();
        return switch (name) {
            case "int", "real", "text" -> "to" + Names.capitalized(name);
            case "sum" -> name + JavaTypes.unboxedSuffix(typeArguments.get(0)) + "s";
            default -> name;
        };
    }

    private String lambda(Lambda lambda, Type type) {
        String javaType = (lambda.getParameters().size() == 1 ? "Function" : "BiFunction")
                + scope.types().arguments(type.arguments());
        return new Expressions(scope).capturing(lambda, javaType, inner -> {
            StringJoiner parameters = new StringJoiner(", ", "(", ") -> ");
            for (int i = 0; i < lambda.getParameters().size(); i++) {
                String name = inner.declare(lambda.getParameters().get(i));
                parameters.add(inner.types().boxed(type.argument(i)) + " " + name);
                inner.bind(lambda.getParameters().get(i), inner.types().unbox(name, type.argument(i)));
            }
            String value = bare(new Expressions(inner).borrowed(lambda.getValue(), type.lastArgument()));
            return parameters + JavaTypes.box(value, type.lastArgument());
        });
    }

    private String result(String code) {
        boolean boxed = Types.resultOf(function).kind() == Kind.PARAMETER && file != Prelude.MATH;
        return boxed ? scope.types().unbox(code, scope.typeOf(call)) : code;
    }

    private String boxed(String code, Parameter parameter) {
        boolean generic = Types.of(parameter.getType()).kind() == Kind.PARAMETER && file != Prelude.MATH;
        return generic ? JavaTypes.box(code, typeOf(parameter)) : code;
    }

    private Type typeOf(Parameter parameter) {
        return Types.of(parameter.getType()).substitute(bindings);
    }

    private Expression receiver() {
        return ((MemberExpression) call).getReceiver();
    }
}
