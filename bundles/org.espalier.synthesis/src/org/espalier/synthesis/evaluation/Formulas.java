package org.espalier.synthesis.evaluation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Type.Kind;
import org.espalier.lang.types.Typing;
import org.espalier.model.expressions.BinaryExpression;
import org.espalier.model.expressions.BinaryOperator;
import org.espalier.model.expressions.BoolLiteral;
import org.espalier.model.expressions.BraceLiteral;
import org.espalier.model.expressions.CasePattern;
import org.espalier.model.expressions.ConditionalExpression;
import org.espalier.model.expressions.Entry;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.IntLiteral;
import org.espalier.model.expressions.ListLiteral;
import org.espalier.model.expressions.MatchArm;
import org.espalier.model.expressions.MatchExpression;
import org.espalier.model.expressions.Pattern;
import org.espalier.model.expressions.RealLiteral;
import org.espalier.model.expressions.TextLiteral;
import org.espalier.model.expressions.UnaryExpression;
import org.espalier.model.expressions.UnaryOperator;
import org.espalier.model.expressions.ValuePattern;
import org.espalier.synthesis.logic.Condition;
import org.espalier.synthesis.values.Operations;
import org.espalier.synthesis.values.Value;

/** Literals, operators and branches. A comparison with something that a design does not have is false. */
record Formulas(Evaluator evaluator, Environment at) {
    Outcome evaluate(Expression expression) {
        Type type = Typing.of(expression).typeOf(expression);
        if (expression instanceof BinaryExpression binary) {
            return binary(binary, type);
        }
        if (expression instanceof UnaryExpression unary) {
            return unary(unary, type);
        }
        if (expression instanceof ConditionalExpression choice) {
            Condition condition = evaluator.truth(choice.getCondition(), at);
            return new Cases.Builder()
                    .addAll(branch(choice.getWhenTrue(), type, condition), condition)
                    .addAll(branch(choice.getWhenFalse(), type, condition.not()), condition.not())
                    .build();
        }
        if (expression instanceof MatchExpression match) {
            Cases subject = evaluator.evaluate(match.getSubject(), at).cases();
            return evaluator.combine(
                    List.of(subject),
                    match,
                    at,
                    (values, inner) -> new Formulas(evaluator, inner).match(match, values.get(0), type));
        }
        if (expression instanceof ListLiteral list) {
            return new Series(list.getElements().stream()
                    .map(element -> evaluator.cases(element, type.argument(0), at))
                    .toList());
        }
        return expression instanceof BraceLiteral braces ? braces(braces, type) : Cases.of(scalar(expression));
    }

    private static Value scalar(Expression literal) {
        if (literal instanceof IntLiteral whole) {
            return new Value.Whole(whole.getValue().longValue());
        }
        if (literal instanceof RealLiteral real) {
            return new Value.Real(real.getValue());
        }
        return literal instanceof BoolLiteral truth
                ? new Value.Truth(truth.isValue())
                : new Value.Text(((TextLiteral) literal).getValue());
    }

    private Cases braces(BraceLiteral literal, Type type) {
        List<Cases> parts = new ArrayList<>();
        for (Entry entry : literal.getEntries()) {
            parts.add(evaluator.cases(entry.getKey(), type.argument(0), at));
            if (entry.getValue() != null) {
                parts.add(evaluator.cases(entry.getValue(), type.argument(1), at));
            }
        }
        return evaluator.calculate(parts, literal, at, values -> {
            if (type.kind() == Kind.SET) {
                return new Value.Members(new LinkedHashSet<>(values));
            }
            Map<Value, Value> entries = new LinkedHashMap<>();
            for (int i = 0; i < values.size(); i += 2) {
                entries.put(values.get(i), values.get(i + 1));
            }
            return new Value.Table(entries);
        });
    }

    private Cases unary(UnaryExpression unary, Type type) {
        if (unary.getOperator() == UnaryOperator.NOT) {
            return Cases.truth(evaluator.truth(unary.getOperand(), at).not());
        }
        // The smallest int has no positive twin.
        return unary.getOperand() instanceof IntLiteral literal
                ? Cases.of(new Value.Whole(literal.getValue().negate().longValue()))
                : evaluator.calculate(
                        List.of(evaluator.cases(unary.getOperand(), type, at)),
                        unary,
                        at,
                        values -> Operations.negate(values.get(0)));
    }

    private Cases binary(BinaryExpression binary, Type type) {
        BinaryOperator operator = binary.getOperator();
        if (operator == BinaryOperator.AND || operator == BinaryOperator.OR || operator == BinaryOperator.IMPLIES) {
            Condition left = evaluator.truth(binary.getLeft(), at);
            Condition needed = operator == BinaryOperator.OR ? left.not() : left;
            Condition right = branch(binary.getRight(), Type.BOOL, needed).isTrue();
            return Cases.truth(operator == BinaryOperator.AND ? left.and(right) : needed.implies(right));
        }
        boolean compares = type.kind() == Kind.BOOL;
        Type operands = compares ? Typing.of(binary).operandsOf(binary) : type;
        Outcome first = operand(binary.getLeft(), operands);
        Outcome second = operand(binary.getRight(), operands);
        if (compares && first instanceof Total total) {
            return compare(total, second.cases(), (sum, limit) -> Operations.apply(operator, sum, limit));
        }
        if (compares && second instanceof Total total) {
            return compare(total, first.cases(), (sum, limit) -> Operations.apply(operator, limit, sum));
        }
        Cases left = first.cases();
        Cases right = second.cases();
        if (operator == BinaryOperator.EQUAL && operands.kind() != Kind.REAL) {
            return Cases.truth(left.equalTo(right));
        }
        Cases result = evaluator.calculate(
                List.of(left, right), binary, at, values -> Operations.apply(operator, values.get(0), values.get(1)));
        return compares ? Cases.truth(result.isTrue()) : result;
    }

    private static Cases compare(Total total, Cases limits, BiFunction<Value, Value, Value> comparison) {
        return Cases.truth(Condition.any(limits.byValue().entrySet().stream()
                .map(limit -> limit.getValue()
                        .and(total.passes(
                                sum -> comparison.apply(sum, limit.getKey()).equals(Value.Truth.TRUE))))
                .toList()));
    }

    private Outcome operand(Expression operand, Type wanted) {
        Outcome outcome = evaluator.evaluate(operand, wanted, at);
        boolean asksForPresence = wanted.kind() == Kind.LABEL
                && Typing.of(operand).typeOf(operand).kind() == Kind.PART;
        return asksForPresence
                ? Cases.either(outcome.cases().exists(), Value.Label.PRESENT, Value.Label.ABSENT)
                : outcome;
    }

    private Cases branch(Expression value, Type type, Condition taken) {
        return taken == Condition.FALSE ? Cases.NONE : evaluator.cases(value, type, at.when(taken));
    }

    private Cases match(MatchExpression match, Value subject, Type type) {
        Cases.Builder results = new Cases.Builder();
        Condition untaken = Condition.TRUE;
        for (MatchArm arm : match.getArms()) {
            Optional<Environment> bound = arm.getPatterns().isEmpty()
                    ? Optional.of(at)
                    : arm.getPatterns().stream()
                            .flatMap(pattern -> bind(pattern, subject).stream())
                            .findFirst();
            if (bound.isPresent() && untaken != Condition.FALSE) {
                Condition passes = arm.getGuard() == null
                        ? Condition.TRUE
                        : evaluator.truth(arm.getGuard(), bound.get().when(untaken));
                Condition taken = untaken.and(passes);
                results.addAll(new Formulas(evaluator, bound.get()).branch(arm.getValue(), type, taken), taken);
                untaken = untaken.and(passes.not());
            }
        }
        return results.build();
    }

    private Optional<Environment> bind(Pattern pattern, Value subject) {
        if (pattern instanceof ValuePattern byValue) {
            Value wanted =
                    evaluator.evaluate(byValue.getValue(), at).cases().certain().orElseThrow();
            return Optional.of(at)
                    .filter(unused -> Operations.apply(BinaryOperator.EQUAL, subject, wanted)
                            .equals(Value.Truth.TRUE));
        }
        CasePattern byCase = (CasePattern) pattern;
        Value.Built built = (Value.Built) subject;
        Environment inner = at;
        for (int i = 0;
                built.form() == byCase.getCase() && i < byCase.getBindings().size();
                i++) {
            inner = inner.with(byCase.getBindings().get(i), built.fields().get(i));
        }
        return built.form() == byCase.getCase() ? Optional.of(inner) : Optional.empty();
    }
}
