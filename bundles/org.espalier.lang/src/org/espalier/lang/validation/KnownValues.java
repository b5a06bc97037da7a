package org.espalier.lang.validation;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.espalier.model.expressions.Case;
import org.espalier.model.expressions.Constant;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.IntLiteral;
import org.espalier.model.expressions.Invocation;
import org.espalier.model.expressions.RealLiteral;
import org.espalier.model.expressions.UnaryExpression;
import org.espalier.model.expressions.UnaryOperator;

/** Values that are written out, in their place or in a constant. */
final class KnownValues {
    private KnownValues() {}

    static Optional<Double> number(Expression expression) {
        Expression value = behindConstants(expression);
        return value instanceof UnaryExpression signed && signed.getOperator() == UnaryOperator.NEGATE
                ? literal(behindConstants(signed.getOperand())).map(number -> -number)
                : literal(value);
    }

    /** The use of a union's case that an expression is. */
    static Optional<Invocation> variant(Expression expression) {
        return behindConstants(expression) instanceof Invocation use && use.getTarget() instanceof Case
                ? Optional.of(use)
                : Optional.empty();
    }

    static boolean isVariant(Expression expression, String name) {
        return variant(expression)
                .filter(use -> name.equals(use.getTarget().getName()))
                .isPresent();
    }

    private static Optional<Double> literal(Expression value) {
        if (value instanceof IntLiteral whole) {
            return Optional.of(whole.getValue().doubleValue());
        }
        return value instanceof RealLiteral real ? Optional.of(real.getValue()) : Optional.empty();
    }

    private static Expression behindConstants(Expression expression) {
        Set<Constant> seen = new HashSet<>();
        Expression value = expression;
        while (value instanceof Invocation use && use.getTarget() instanceof Constant constant && seen.add(constant)) {
            value = constant.getValue();
        }
        return value;
    }
}
