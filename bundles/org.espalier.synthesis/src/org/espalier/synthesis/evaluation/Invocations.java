package org.espalier.synthesis.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.espalier.engine.ModelException;
import org.espalier.lang.prelude.Prelude;
import org.espalier.lang.structure.Arguments;
import org.espalier.lang.structure.Paths;
import org.espalier.lang.structure.Wording;
import org.espalier.lang.types.Parts;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Type.Kind;
import org.espalier.lang.types.Types;
import org.espalier.lang.types.Typing;
import org.espalier.model.devs.Component;
import org.espalier.model.expressions.Callable;
import org.espalier.model.expressions.Constant;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.Function;
import org.espalier.model.expressions.IndexExpression;
import org.espalier.model.expressions.Invocation;
import org.espalier.model.expressions.MemberExpression;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.expressions.RecordType;
import org.espalier.model.expressions.TypeParameter;
import org.espalier.runtime.builtins.MathFunctions;
import org.espalier.synthesis.SynthesisException;
import org.espalier.synthesis.logic.Condition;
import org.espalier.synthesis.values.Operations;
import org.espalier.synthesis.values.Value;

/** Names, members, elements and calls. */
final class Invocations {
    private final Evaluator evaluator;
    private final Map<Constant, Definition> constants = new HashMap<>();
    private int depth;

    Invocations(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    static SynthesisException unknowable(Invocation use) {
        return new SynthesisException(
                use, Wording.quoted(use.getTarget()) + " cannot be worked out before a run, which this place needs");
    }

    Outcome evaluate(Invocation use, Environment at) {
        NamedElement target = use.getTarget();
        if (at.locals().containsKey(target) && use instanceof NameExpression) {
            return evaluator.valueOf(at.locals().get(target), target);
        }
        if (use instanceof MemberExpression member && (Parts.isMember(target) || target instanceof Parameter)) {
            return member(member, at);
        }
        if (Parts.isMember(target) || target instanceof Parameter) {
            return at.self().orElseThrow(() -> unknowable(use)).member(target, evaluator);
        }
        if (Parts.isLabelled(target)) {
            return Cases.of(new Value.Label(target.getName()));
        }
        if (target instanceof Constant constant) {
            return constant(constant, use);
        }
        if (Prelude.isMethod(target)) {
            return new Methods(evaluator, (MemberExpression) use, at).evaluate();
        }
        if (target instanceof Callable callee) {
            return call(use, callee, at);
        }
        throw unknowable(use);
    }

    Cases element(IndexExpression element, Environment at) {
        Expression receiver = element.getReceiver();
        Type collection = Typing.of(receiver).typeOf(receiver);
        Type key = collection.kind() == Kind.MAP ? collection.argument(0) : Type.INT;
        List<Cases> operands = new ArrayList<>();
        Paths.indicesOf(element).forEach(index -> operands.add(evaluator.cases(index, key, at)));
        Optional<Component> family = Paths.familyNamedBy(receiver);
        if (family.isEmpty()) {
            operands.add(evaluator.cases(receiver, collection, at));
            return evaluator.calculate(operands, element, at, values -> elementOf(values.get(1), values.get(0)));
        }
        operands.add(
                0,
                receiver instanceof MemberExpression member
                        ? evaluator.evaluate(member.getReceiver(), at).cases()
                        : Cases.of(at.self().orElseThrow()));
        return evaluator.combine(
                operands,
                element,
                at,
                (values, unused) -> ((Holder) values.get(0))
                        .copy(
                                family.get().getName(),
                                values.stream()
                                        .skip(1)
                                        .map(index -> ((Value.Whole) index).value())
                                        .toList(),
                                evaluator));
    }

    private static Value elementOf(Value collection, Value index) {
        if (collection instanceof Value.Table table) {
            return Optional.ofNullable(table.entries().get(index))
                    .orElseThrow(() -> new ModelException("the map has no key " + index.source()));
        }
        List<Value> elements = ((Value.Items) collection).elements();
        long position = ((Value.Whole) index).value();
        if (position < 0 || position >= elements.size()) {
            throw new ModelException("the index " + position + " is outside a list of " + elements.size());
        }
        return elements.get((int) position);
    }

    private Outcome member(MemberExpression member, Environment at) {
        NamedElement target = member.getTarget();
        Cases owners = evaluator.evaluate(member.getReceiver(), at).cases();
        if (target.eContainer() instanceof RecordType fields) {
            return owners.map(owner ->
                    ((Value.Built) owner).fields().get(fields.getParameters().indexOf(target)));
        }
        if (Paths.familyNamedBy(member).isEmpty()) {
            return evaluator.combine(
                    List.of(owners),
                    member,
                    at,
                    (values, unused) ->
                            ((Holder) values.get(0)).member(target, evaluator).cases());
        }
        List<Cases> copies = new ArrayList<>();
        owners.byValue()
                .forEach((owner, condition) -> Series.of(((Holder) owner).member(target, evaluator))
                        .elements()
                        .forEach(copy -> copies.add(
                                new Cases.Builder().addAll(copy, condition).build())));
        return new Series(copies);
    }

    private Outcome constant(Constant constant, Invocation use) {
        if (Prelude.MATH.declares(constant)) {
            return Cases.of(
                    new Value.Real("pi".equals(constant.getName()) ? MathFunctions.PI : MathFunctions.INFINITY));
        }
        if (constant.isNative()) {
            throw unknowable(use);
        }
        Definition definition = constants.computeIfAbsent(
                constant,
                unused -> own ->
                        own.evaluate(constant.getValue(), Typing.of(constant).typeOf(constant), Environment.EMPTY));
        return evaluator.valueOf(definition, constant);
    }

    /** A function is called for each combination of its arguments' values, so that its recursion ends as in a run. */
    private Cases call(Invocation call, Callable callee, Environment at) {
        if (callee instanceof Function function && !Prelude.MATH.declares(function) && function.getValue() == null) {
            throw function.getBody() == null
                    ? unknowable(call)
                    : new SynthesisException(
                            call,
                            Wording.quoted(function)
                                    + " is needed before a run, so it must be written as '= value' rather than with a body");
        }
        Map<TypeParameter, Type> bindings = Typing.of(call).typeArguments(call);
        Map<Parameter, Expression> given = Arguments.of(call, callee);
        Environment defaults = Environment.EMPTY.when(at.guard());
        List<Cases> arguments = new ArrayList<>();
        for (Parameter parameter : callee.getParameters()) {
            Type type = Types.of(parameter.getType()).substitute(bindings);
            Cases value = evaluator.cases(
                    given.getOrDefault(parameter, parameter.getValue()),
                    type,
                    given.containsKey(parameter) ? at : defaults);
            defaults = defaults.with(parameter, unused -> value);
            arguments.add(value);
        }
        if (callee instanceof Function function) {
            return function.isNative()
                    ? evaluator.calculate(arguments, call, at, values -> Operations.calculate(function, values))
                    : evaluator.combine(
                            arguments, call, at, (values, inner) -> body(function, values, call, inner.guard()));
        }
        return evaluator.calculate(arguments, call, at, fields -> new Value.Built(callee, fields));
    }

    private Cases body(Function function, List<Value> arguments, Invocation call, Condition guard) {
        Environment inner = Environment.EMPTY.when(guard);
        for (int i = 0; i < arguments.size(); i++) {
            inner = inner.with(function.getParameters().get(i), arguments.get(i));
        }
        try {
            if (++depth > Limits.DEEPEST_CALLS) {
                throw new SynthesisException(
                        call, "before a run, calls nest at most " + Limits.DEEPEST_CALLS + " deep");
            }
            return evaluator.cases(
                    function.getValue(),
                    Types.resultOf(function).substitute(Typing.of(call).typeArguments(call)),
                    inner);
        } finally {
            depth--;
        }
    }
}
