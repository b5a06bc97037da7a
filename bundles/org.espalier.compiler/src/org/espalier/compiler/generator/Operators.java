package org.espalier.compiler.generator;

import static org.espalier.compiler.generator.Expressions.bare;

import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Type.Kind;
import org.espalier.model.expressions.BinaryExpression;
import org.espalier.model.expressions.BinaryOperator;
import org.espalier.model.expressions.IntLiteral;
import org.espalier.model.expressions.UnaryExpression;
import org.espalier.model.expressions.UnaryOperator;

/** Java for unary and binary operations. */
record Operators(Scope scope) {

    String of(UnaryExpression unary) {
        String operand = new Expressions(scope).borrowed(unary.getOperand());
        if (unary.getOperator() == UnaryOperator.NOT) {
            return "(!" + operand + ")";
        }
        boolean safe =
                unary.getOperand() instanceof IntLiteral || scope.typeOf(unary).kind() == Kind.REAL;
        return safe ? "(-" + operand + ")" : scope.mark(unary) + "Arithmetic.negate(" + bare(operand) + ")";
    }

    String of(BinaryExpression binary) {
        Expressions expressions = new Expressions(scope);
        Type type = scope.typeOf(binary);
        if (type.kind() == Kind.TEXT) {
            String left = expressions.printed(binary.getLeft());
            boolean chained = binary.getLeft() instanceof BinaryExpression;
            return "(" + (chained ? bare(left) : left) + " + " + expressions.printed(binary.getRight()) + ")";
        }
        Type operands = switch (binary.getOperator()) {
            case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
                scope.concrete(scope.program().typing().operandsOf(binary));
            default -> type;
        };
        boolean labels = operands.kind() == Kind.LABEL;
        String left = labels
                ? new Inspections(scope).label(binary.getLeft())
                : expressions.operand(binary.getLeft(), operands, List.of(binary.getRight()));
        String right = labels
                ? new Inspections(scope).label(binary.getRight())
                : expressions.borrowed(binary.getRight(), operands);
        String symbol = binary.getOperator().getLiteral();
        boolean primitive = JavaTypes.isPrimitive(operands);
        return switch (binary.getOperator()) {
            case AND -> infix(left, "&&", right);
            case OR -> infix(left, "||", right);
            case IMPLIES -> infix("!" + left, "||", right);
            case EQUAL -> primitive ? infix(left, symbol, right) : left + ".equals(" + bare(right) + ")";
            case NOT_EQUAL -> primitive ? infix(left, symbol, right) : "(!" + left + ".equals(" + bare(right) + "))";
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
                primitive ? infix(left, symbol, right) : infix(left + ".compareTo(" + bare(right) + ")", symbol, "0");
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER ->
                primitive
                        ? arithmetic(binary, binary.getOperator(), left, right, type)
                        : left + ".plus(" + bare(right) + ")";
        };
    }

    /** Checked, where the operation can fail. */
    String arithmetic(EObject origin, BinaryOperator operator, String left, String right, Type type) {
        boolean divides = operator == BinaryOperator.DIVIDE || operator == BinaryOperator.REMAINDER;
        if (type.kind() == Kind.REAL && !divides) {
            return infix(left, operator.getLiteral(), right);
        }
        String method = operator.getName().toLowerCase(Locale.ROOT);
        return scope.mark(origin) + "Arithmetic." + method + "(" + bare(left) + ", " + bare(right) + ")";
    }

    private static String infix(String left, String symbol, String right) {
        return "(" + left + " " + symbol + " " + right + ")";
    }
}
