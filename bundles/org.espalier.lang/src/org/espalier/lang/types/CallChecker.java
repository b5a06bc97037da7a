package org.espalier.lang.types;

import static org.espalier.model.expressions.ExpressionsPackage.Literals.ARGUMENT__PARAMETER;
import static org.espalier.model.expressions.ExpressionsPackage.Literals.INVOCATION__TARGET;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.espalier.lang.prelude.Prelude;
import org.espalier.lang.structure.Arguments;
import org.espalier.lang.structure.Stage;
import org.espalier.lang.structure.Wording;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.Instantiation;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.Port;
import org.espalier.model.experiments.Experiment;
import org.espalier.model.experiments.Measure;
import org.espalier.model.expressions.Argument;
import org.espalier.model.expressions.Callable;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.Generic;
import org.espalier.model.expressions.Invocation;
import org.espalier.model.expressions.Lambda;
import org.espalier.model.expressions.MemberExpression;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.expressions.TypeParameter;
import org.espalier.model.expressions.Variable;

/** The types of names, members and calls, and the fit of arguments to parameters. */
final class CallChecker {
    private final ExpressionChecker checker;

    CallChecker(ExpressionChecker checker) {
        this.checker = checker;
    }

    Type check(Invocation use, Type expected) {
        // The scope of the target depends on these, so they come before it is asked for.
        Type receiver = Type.NOTHING;
        if (use instanceof NameExpression name) {
            checker.typing().recordExpectation(name, expected);
        } else if (use instanceof MemberExpression member) {
            receiver = checker.infer(member.getReceiver());
        }
        NamedElement target = use.getTarget();
        if (target instanceof Callable callee
                && !target.eIsProxy()
                && (use instanceof Instantiation || !(target instanceof Model))) {
            return call(use, callee, expected);
        }
        use.getArguments().forEach(argument -> checker.infer(argument.getValue(), Type.INVALID));
        if (target.eIsProxy()) {
            return Type.INVALID;
        }
        if (use.isParenthesized()) {
            return checker.error(use, INVOCATION__TARGET, Wording.quoted(target) + " is a field; leave out the ()");
        }
        if (Parts.isLabelled(target) || target instanceof Measure) {
            return target instanceof Measure ? Type.REAL : Type.LABEL;
        }
        if (receiver.kind() == Type.Kind.PART) {
            return Parts.typeOf(target, receiver);
        }
        if (target instanceof Component
                || Parts.isMember(target) && Stage.of(use).isPresent()) {
            return Parts.typeOf(target, Parts.around(use));
        }
        return ofValue(use, target, receiver);
    }

    private Type ofValue(Invocation use, NamedElement target, Type receiver) {
        if (target instanceof Parameter field && use instanceof MemberExpression) {
            return Types.ofField(field, receiver);
        }
        if (target instanceof Variable variable) {
            return checker.typing().typeOf(variable);
        }
        if (target instanceof Port port) {
            return Type.listOf(Types.carriedBy(port));
        }
        // An enum or a union has no type of its own; it only qualifies a case.
        return use.eContainer() instanceof MemberExpression
                ? Type.INVALID
                : checker.error(use, Wording.quoted(target) + " is a type; name one of its cases");
    }

    private Type call(Invocation call, Callable callee, Type expected) {
        Map<Parameter, Expression> given = Arguments.of(call, callee);
        boolean complete = checkArgumentList(call, callee, given);
        Generic generic = Types.genericOf(callee);
        Inference inference = new Inference(generic);
        if (!call.getTypeArguments().isEmpty()) {
            inference.fix(statedTypeArguments(call, generic));
        }
        if (Prelude.isMethod(callee)) {
            Parameter self = callee.getParameters().get(0);
            inference.fix(Types.of(self.getType()), checker.typing().typeOf(given.get(self)));
        }
        inference.expect(Types.resultOf(callee), complete ? expected : Type.INVALID);
        inferArguments(callee, given, inference);

        Map<TypeParameter, Type> bindings = inference.solution();
        given.forEach((parameter, value) ->
                checker.settle(value, Types.of(parameter.getType()).substitute(bindings), role(parameter, callee)));
        bindings.forEach((parameter, type) -> Bound.violation(callee, parameter, type)
                .ifPresent(message -> checker.error(call, INVOCATION__TARGET, message)));
        checker.typing().recordTypeArguments(call, bindings);
        return Types.resultOf(callee).substitute(bindings);
    }

    /** Lambdas come last, since their parameters' types follow from the other arguments. */
    private void inferArguments(Callable callee, Map<Parameter, Expression> given, Inference inference) {
        for (boolean lambdas : new boolean[] {false, true}) {
            for (Parameter parameter : Arguments.explicitParameters(callee)) {
                Expression value = given.get(parameter);
                if (value != null && value instanceof Lambda == lambdas) {
                    Type declared = Types.of(parameter.getType());
                    inference.learn(declared, checker.infer(value, inference.expectation(declared)));
                }
            }
        }
    }

    private List<Type> statedTypeArguments(Invocation call, Generic generic) {
        int wanted = generic.getTypeParameters().size();
        if (call.getTypeArguments().size() == wanted) {
            return Types.of(call.getTypeArguments());
        }
        String takes = " takes " + Wording.count(wanted, "type argument", "type arguments");
        checker.error(call, INVOCATION__TARGET, Wording.quoted(call.getTarget()) + takes);
        return Collections.nCopies(wanted, Type.INVALID);
    }

    private boolean checkArgumentList(Invocation call, Callable callee, Map<Parameter, Expression> given) {
        boolean named = false;
        boolean sound = true;
        for (Argument argument : call.getArguments()) {
            if (argument.getParameter() == null && named) {
                checker.error(argument, "an argument without a name cannot follow a named one");
            } else if (!given.containsValue(argument.getValue())) {
                complainOfSurplus(argument, callee);
            }
            if (!given.containsValue(argument.getValue())) {
                checker.infer(argument.getValue(), Type.INVALID);
                sound = false;
            }
            named |= argument.getParameter() != null;
        }
        // An experiment's clauses can give what its subject's arguments leave out.
        boolean mayLeaveOut = call.eContainer() instanceof Experiment;
        List<String> missing = Arguments.parametersOf(callee).stream()
                .filter(parameter -> !mayLeaveOut && !given.containsKey(parameter) && Arguments.isRequired(parameter))
                .map(Parameter::getName)
                .toList();
        if (sound && !missing.isEmpty()) {
            checker.error(
                    call, INVOCATION__TARGET, Wording.quoted(callee) + " needs a value for " + Wording.list(missing));
        }
        return sound && missing.isEmpty();
    }

    private void complainOfSurplus(Argument argument, Callable callee) {
        Parameter parameter = argument.getParameter();
        if (parameter == null) {
            int most = Arguments.explicitParameters(callee).size();
            checker.error(argument, Wording.quoted(callee) + " takes " + Wording.count(most, "argument", "arguments"));
        } else if (!parameter.eIsProxy()) {
            checker.error(argument, ARGUMENT__PARAMETER, Wording.quoted(parameter) + " is given twice");
        }
    }

    private static String role(Parameter parameter, Callable callee) {
        return Wording.quoted(parameter) + " of " + Wording.quoted(callee);
    }
}
