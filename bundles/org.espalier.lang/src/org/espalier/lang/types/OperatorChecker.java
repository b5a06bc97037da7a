package org.espalier.lang.types;

import static org.espalier.model.expressions.ExpressionsPackage.Literals.BINARY_EXPRESSION__OPERATOR;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.espalier.lang.types.Type.Kind;
import org.espalier.model.expressions.BinaryExpression;
import org.espalier.model.expressions.UnaryExpression;
import org.espalier.model.expressions.UnaryOperator;

/** The types of unary and binary operations. */
final class OperatorChecker {
    private final ExpressionChecker checker;

    OperatorChecker(ExpressionChecker checker) {
        this.checker = checker;
    }

    Type check(UnaryExpression unary) {
        if (unary.getOperator() == UnaryOperator.NOT) {
            checker.require(unary.getOperand(), Type.BOOL, "the operand of 'not'");
            return Type.BOOL;
        }
        Type operand = checker.infer(unary.getOperand());
        return Bound.NUMBER.admits(operand)
                ? operand
                : checker.error(unary.getOperand(), "only a number can be negated, but this is " + operand);
    }

    Type check(BinaryExpression binary, Type expected) {
        return switch (binary.getOperator()) {
            case AND, OR, IMPLIES -> logic(binary);
            case EQUAL, NOT_EQUAL -> comparison(binary, false);
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> comparison(binary, true);
            case ADD -> sum(binary, expected);
            case SUBTRACT, MULTIPLY, DIVIDE, REMAINDER ->
                arithmetic(binary, checker.infer(binary.getLeft()), checker.infer(binary.getRight()));
        };
    }

    private Type logic(BinaryExpression binary) {
        String role = "an operand of '" + binary.getOperator() + "'";
        checker.require(binary.getLeft(), Type.BOOL, role);
        checker.require(binary.getRight(), Type.BOOL, role);
        return Type.BOOL;
    }

    private Type comparison(BinaryExpression binary, boolean ordered) {
        Type left = checker.infer(binary.getLeft());
        Type right = checker.infer(binary.getRight(), hint(left));
        if (!ordered && EnumSet.of(left.kind(), right.kind()).equals(EnumSet.of(Kind.PART, Kind.LABEL))) {
            checker.typing().recordOperands(binary, Type.LABEL);
            return Type.BOOL;
        }
        Optional<Type> common = Conformance.join(left, right);
        if (common.isEmpty()) {
            checker.error(binary, BINARY_EXPRESSION__OPERATOR, left + " cannot be compared with " + right);
        } else if (ordered && !Bound.ORDERED.admits(common.get())) {
            String remedy = left.kind() == Kind.PARAMETER ? "; declare it as <" + left + ": Ordered>" : "";
            checker.error(binary, BINARY_EXPRESSION__OPERATOR, common.get() + " has no order" + remedy);
        } else {
            Type operands = checker.unify(List.of(binary.getLeft(), binary.getRight()), common.get(), "this side");
            checker.typing().recordOperands(binary, operands);
        }
        return Type.BOOL;
    }

    /** The left side may lend its cases to the right, but must not force its numbers on it. */
    private static Type hint(Type left) {
        return Bound.NUMBER.admits(left) && !left.isUnknown()
                ? Type.OPEN
                : left.withArguments(
                        left.arguments().stream().map(OperatorChecker::hint).toList());
    }

    private Type sum(BinaryExpression binary, Type expected) {
        Type lists = expected.withoutOptional().kind() == Kind.LIST ? expected.withoutOptional() : Type.OPEN;
        Type left = checker.infer(binary.getLeft(), lists);
        Type right = checker.infer(binary.getRight(), left.kind() == Kind.INVALID ? left : lists);
        if (left.kind() == Kind.TEXT || right.kind() == Kind.TEXT) {
            return Type.TEXT;
        }
        if (left.kind() == Kind.LIST && right.kind() == Kind.LIST) {
            return checker.unify(List.of(binary.getLeft(), binary.getRight()), Type.OPEN, "this list");
        }
        return arithmetic(binary, left, right);
    }

    private Type arithmetic(BinaryExpression binary, Type left, Type right) {
        if (left.kind() == Kind.INVALID || right.kind() == Kind.INVALID) {
            return Type.INVALID;
        }
        if (Bound.NUMBER.admits(left) && Bound.NUMBER.admits(right)) {
            return Conformance.join(left, right).orElse(Type.REAL);
        }
        String remedy = left.kind() == Kind.PARAMETER ? "; declare it as <" + left + ": Number>" : "";
        return checker.error(
                binary,
                BINARY_EXPRESSION__OPERATOR,
                "'" + binary.getOperator() + "' cannot combine " + left + " with " + right + remedy);
    }
}
