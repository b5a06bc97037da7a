package org.espalier.compiler.generator;

import static org.espalier.compiler.generator.Expressions.bare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.espalier.compiler.text.Literals;
import org.espalier.lang.prelude.Prelude;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Arguments;
import org.espalier.lang.structure.Stage;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Type.Kind;
import org.espalier.lang.types.Types;
import org.espalier.model.devs.Instantiation;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.Port;
import org.espalier.model.expressions.Callable;
import org.espalier.model.expressions.Case;
import org.espalier.model.expressions.Constant;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.Function;
import org.espalier.model.expressions.Invocation;
import org.espalier.model.expressions.MemberExpression;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.ses.Pruning;

/** Java for names, fields, and calls of what the model itself declares. */
record Calls(Scope scope) {

    String of(Invocation use) {
        return new Inspections(scope).of(use).orElseGet(() -> ofDeclared(use));
    }

    private String ofDeclared(Invocation use) {
        NamedElement target = use.getTarget();
        if (target instanceof Pruning pruning) {
            return ShellWriter.construct(pruning, EntityWriter.arguments((Instantiation) use, scope), scope.program());
        }
        if (target instanceof Function function && function.isNative()) {
            return new BuiltInCalls(scope, use, function).expression();
        }
        if (target instanceof Callable callee) {
            return call(use, callee);
        }
        if (target instanceof Constant constant) {
            if (Prelude.isClockReading(constant)) {
                return (Stage.of(use).isPresent() ? Inspections.BENCH + "." : "") + constant.getName() + "()";
            }
            return constant.isNative()
                    ? "MathFunctions." + constant.getName().toUpperCase(Locale.ROOT)
                    : scope.program().valueOf(constant);
        }
        if (target instanceof Port port) {
            String messages = "messages(" + scope.program().nameOf(port) + ")";
            return scope.typeOf(use).argument(0).kind() == Kind.REAL
                    ? "ValueList.converting(" + messages + ", Arithmetic::box)"
                    : "ValueList.copyOf(" + messages + ")";
        }
        return use instanceof MemberExpression field
                ? new Expressions(scope).borrowed(field.getReceiver()) + "."
                        + scope.program().nameOf(target)
                : scope.codeOf(target);
    }

    /** Code that makes a record, a case or a model, or calls a function, given code for all its arguments. */
    String apply(Callable callee, List<Type> typeArguments, List<String> arguments) {
        Program program = scope.program();
        String list = String.join(", ", arguments);
        if (callee instanceof Function function) {
            String context = program.needsContext(function) ? scope.context() + (list.isEmpty() ? "" : ", ") : "";
            return program.methodOf(function, typeArguments) + "(" + context + list + ")";
        }
        if (callee instanceof Model model) {
            return "new " + program.classOf(model, typeArguments) + "(" + list + ")";
        }
        Type type = Types.resultOf(callee).withArguments(typeArguments);
        if (!(callee instanceof Case each)) {
            return "new " + program.classOf(type) + "(" + list + ")";
        }
        if (type.kind() == Kind.OPTIONAL) {
            String content = list.isEmpty() ? "empty()" : "of(" + JavaTypes.box(list, type.argument(0)) + ")";
            return "Optional." + scope.types().arguments(typeArguments) + content;
        }
        if (type.kind() == Kind.ENUM) {
            return program.classOf(type) + "." + program.nameOf(each);
        }
        String javaClass = scope.types().classOf(each, type);
        return list.isEmpty() ? javaClass + ".ONLY_INSTANCE" : "new " + javaClass + "(" + list + ")";
    }

    /** Arguments are worked out in the order of the parameters. A default value may use those before it. */
    private String call(Invocation call, Callable callee) {
        List<Type> typeArguments = scope.typeArgumentsOf(call);
        Map<Parameter, Expression> given = Arguments.of(call, callee);
        boolean needsNames = callee.getParameters().stream()
                .anyMatch(parameter -> !given.containsKey(parameter) && usesParameters(parameter.getValue()));
        Scope caller = scope.inner();
        Scope defaults = caller.withTypeArguments(Types.bind(Types.genericOf(callee), typeArguments));
        Temporaries temporaries = new Temporaries(caller);
        List<String> arguments = new ArrayList<>();
        for (Parameter parameter : callee.getParameters()) {
            Type type = defaults.typeOf(parameter);
            Expression value = given.getOrDefault(parameter, parameter.getValue());
            Expressions expressions = new Expressions(given.containsKey(parameter) ? caller : defaults);
            String code = callee instanceof Function
                    ? bare(expressions.operand(value, type, List.copyOf(given.values())))
                    : overridable(call, parameter, type, expressions.stored(value, type));
            arguments.add(
                    needsNames ? defaults.bind(parameter, temporaries.hold(parameter.getName(), type, code)) : code);
        }
        String code = (callee instanceof Function ? scope.mark(call) : "") + apply(callee, typeArguments, arguments);
        return temporaries.around(
                callee instanceof Model model
                        ? scope.program().classOf(model, typeArguments)
                        : scope.types().of(scope.typeOf(call)),
                code);
    }

    /** A component's maker binds its instantiation to the code for its path. */
    private String overridable(Invocation call, Parameter parameter, Type type, String code) {
        if (!scope.binds(call) || !scope.program().isOverridable(parameter, type)) {
            return code;
        }
        return scope.types()
                .unbox(
                        "Overrides.orElse(" + scope.codeOf(call) + ", " + Literals.of(parameter.getName()) + ", "
                                + new ReaderWriter(scope.program()).of(type) + ", " + scope.context() + ", " + code
                                + ")",
                        type);
    }

    private static boolean usesParameters(Expression value) {
        return Ancestors.within(value, NameExpression.class).stream()
                .anyMatch(name -> name.getTarget() instanceof Parameter);
    }
}
