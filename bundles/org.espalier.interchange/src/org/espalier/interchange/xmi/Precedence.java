package org.espalier.interchange.xmi;

import org.eclipse.emf.ecore.EObject;
import org.espalier.model.expressions.BinaryExpression;
import org.espalier.model.expressions.BinaryOperator;
import org.espalier.model.expressions.ConditionalExpression;
import org.espalier.model.expressions.RangeExpression;
import org.espalier.model.expressions.UnaryExpression;
import org.espalier.model.expressions.UnaryOperator;
import org.espalier.model.fuzzy.Denial;
import org.espalier.model.fuzzy.Junction;

/** Says where the tree of an expression or a premise needs parentheses. */
enum Precedence {
    CONDITIONAL,
    IMPLIES,
    OR,
    AND,
    NOT,
    COMPARISON,
    RANGE,
    SUM,
    PRODUCT,
    SIGNED,
    PRIMARY;

    static boolean needsParentheses(EObject operand) {
        EObject parent = operand.eContainer();
        String role = operand.eContainingFeature().getName();
        Precedence outer = of(parent);
        if (outer == PRIMARY || outer == CONDITIONAL) {
            return role.equals("receiver") && of(operand) != PRIMARY;
        }
        boolean chains = role.equals("operand") || role.equals(outer == IMPLIES ? "right" : "left");
        return of(operand).compareTo(outer) < (chains ? 0 : 1);
    }

    private static Precedence of(EObject element) {
        if (element instanceof BinaryExpression binary) {
            return of(binary.getOperator());
        }
        if (element instanceof Junction junction) {
            return of(junction.getOperator());
        }
        if (element instanceof UnaryExpression unary) {
            return unary.getOperator() == UnaryOperator.NOT ? NOT : SIGNED;
        }
        if (element instanceof RangeExpression) {
            return RANGE;
        }
        return element instanceof Denial ? NOT : element instanceof ConditionalExpression ? CONDITIONAL : PRIMARY;
    }

    private static Precedence of(BinaryOperator operator) {
        return switch (operator) {
            case IMPLIES -> IMPLIES;
            case OR -> OR;
            case AND -> AND;
            case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> COMPARISON;
            case ADD, SUBTRACT -> SUM;
            case MULTIPLY, DIVIDE, REMAINDER -> PRODUCT;
        };
    }
}
