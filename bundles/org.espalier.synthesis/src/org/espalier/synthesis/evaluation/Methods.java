package org.espalier.synthesis.evaluation;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Type.Kind;
import org.espalier.lang.types.Typing;
import org.espalier.model.expressions.BinaryOperator;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.Lambda;
import org.espalier.model.expressions.MemberExpression;
import org.espalier.synthesis.logic.Condition;
import org.espalier.synthesis.values.Operations;
import org.espalier.synthesis.values.Value;

/** The methods of lists and sets that can be worked out before a run. */
record Methods(Evaluator evaluator, MemberExpression call, Environment at) {
    Outcome evaluate() {
        Type receiver = Typing.of(call).typeOf(call.getReceiver());
        if (receiver.kind() != Kind.LIST && receiver.kind() != Kind.SET) {
            throw Invocations.unknowable(call);
        }
        Series series = Series.of(evaluator.evaluate(call.getReceiver(), at));
        return switch (call.getTarget().getName()) {
            case "size" -> size(series);
            case "isEmpty" -> Cases.truth(some(series).not());
            case "contains" -> Cases.truth(series.contains(evaluator.cases(argument(), receiver.argument(0), at)));
            case "toList" -> series;
            case "toSet" ->
                series.cases().map(list -> new Value.Members(new LinkedHashSet<>(((Value.Items) list).elements())));
            case "map" -> new Series(series.elements().stream().map(this::apply).toList());
            case "filter" -> filter(series);
            case "count" -> size(filter(series));
            case "any" -> Cases.truth(some(filter(series)));
            case "all" ->
                Cases.truth(Condition.all(series.elements().stream()
                        .map(element -> element.exists().implies(apply(element).isTrue()))
                        .toList()));
            case "sum" ->
                new Total(series, receiver.argument(0).kind() == Kind.INT ? new Value.Whole(0) : new Value.Real(0));
            case "mean" ->
                evaluator.calculate(
                        List.of(
                                new Total(series, new Value.Real(0)).cases(),
                                size(series).cases()),
                        call,
                        at,
                        values -> Operations.apply(BinaryOperator.DIVIDE, values.get(0), values.get(1)));
            case "min" -> pick(series, (first, later) -> Operations.compare(first, later) <= 0);
            case "max" -> pick(series, (first, later) -> Operations.compare(first, later) >= 0);
            case "first" -> pick(series, (first, later) -> true);
            case "last" -> pick(series, (first, later) -> false);
            default -> throw Invocations.unknowable(call);
        };
    }

    private Expression argument() {
        return call.getArguments().get(0).getValue();
    }

    private Cases apply(Cases element) {
        Lambda lambda = (Lambda) argument();
        Type result = Typing.of(call).typeOf(lambda).lastArgument();
        return evaluator.combine(
                List.of(element),
                call,
                at,
                (values, inner) -> evaluator.cases(
                        lambda.getValue(),
                        result,
                        inner.with(lambda.getParameters().get(0), values.get(0))));
    }

    private Series filter(Series series) {
        return new Series(series.elements().stream()
                .map(element -> new Cases.Builder()
                        .addAll(element, apply(element).isTrue())
                        .build())
                .toList());
    }

    private static Total size(Series series) {
        return new Total(
                new Series(series.elements().stream()
                        .map(element -> element.map(value -> new Value.Whole(1)))
                        .toList()),
                new Value.Whole(0));
    }

    /** An empty list has no such element, which makes a comparison false. */
    private static Cases pick(Series series, BiPredicate<Value, Value> prefersFirst) {
        Value nothing = new Value.Label("");
        Map<Value, Condition> picked = new LinkedHashMap<>(series.fold(
                        nothing, (first, later) -> later == nothing || prefersFirst.test(first, later) ? first : later)
                .byValue());
        picked.remove(nothing);
        return new Cases(picked);
    }

    private static Condition some(Series series) {
        return Condition.any(series.elements().stream().map(Cases::exists).toList());
    }
}
