package org.espalier.lang.types;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.espalier.lang.structure.Components;
import org.espalier.lang.structure.Paths;
import org.espalier.lang.structure.Wording;
import org.espalier.lang.types.Type.Kind;
import org.espalier.model.devs.Component;
import org.espalier.model.expressions.BinaryExpression;
import org.espalier.model.expressions.BoolLiteral;
import org.espalier.model.expressions.BraceLiteral;
import org.espalier.model.expressions.ConditionalExpression;
import org.espalier.model.expressions.Entry;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.IndexExpression;
import org.espalier.model.expressions.IntLiteral;
import org.espalier.model.expressions.Invocation;
import org.espalier.model.expressions.Lambda;
import org.espalier.model.expressions.ListLiteral;
import org.espalier.model.expressions.MatchArm;
import org.espalier.model.expressions.MatchExpression;
import org.espalier.model.expressions.MemberExpression;
import org.espalier.model.expressions.RangeExpression;
import org.espalier.model.expressions.RealLiteral;
import org.espalier.model.expressions.UnaryExpression;

/**
 * Works out the types of expressions in both directions: an expected type flows down, to give {@code []} or
 * {@code none} a type, and the actual type flows up. An expression is checked again when a sibling reveals more
 * about what is expected of it.
 */
final class ExpressionChecker {
    private final Typing typing;
    private final Set<TypeError> errors;
    private final CallChecker calls = new CallChecker(this);
    private final OperatorChecker operators = new OperatorChecker(this);
    private final MatchChecker matches = new MatchChecker(this);

    ExpressionChecker(Typing typing, Set<TypeError> errors) {
        this.typing = typing;
        this.errors = errors;
    }

    Typing typing() {
        return typing;
    }

    MatchChecker matches() {
        return matches;
    }

    boolean hasErrors() {
        return !errors.isEmpty();
    }

    Type error(EObject element, String message) {
        return error(element, null, message);
    }

    Type error(EObject element, EStructuralFeature feature, String message) {
        errors.add(new TypeError(element, feature, message));
        return Type.INVALID;
    }

    /** The type of an expression that must give a value. The expectation guides it, but is not enforced. */
    Type infer(Expression expression, Type expected) {
        Type type = inferEffect(expression, expected);
        if (type.kind() == Kind.NOTHING && expression instanceof MemberExpression call) {
            typing.record(expression, Type.INVALID);
            return error(call, Wording.quoted(call.getTarget()) + " changes its receiver and gives no value");
        }
        return type;
    }

    Type infer(Expression expression) {
        return infer(expression, Type.OPEN);
    }

    /** The type of an expression that need not give a value. */
    Type inferEffect(Expression expression, Type expected) {
        Type type = compute(expression, expected);
        typing.record(expression, type);
        return type;
    }

    /** Checks that an expression fits a type. The role, such as "a condition", names it in the message. */
    void require(Expression expression, Type wanted, String role) {
        complainUnlessFits(expression, infer(expression, wanted), wanted, role);
    }

    void requireIfGiven(Expression expression, Type wanted, String role) {
        if (expression != null) {
            require(expression, wanted, role);
        }
    }

    /** Like {@link #require}, for an expression that was inferred before the wanted type was known. */
    void settle(Expression expression, Type wanted, String role) {
        Type actual = typing.typeOf(expression);
        boolean unsettled = actual.mentions(Kind.OPEN)
                ? !wanted.mentions(Kind.OPEN) || !Conformance.fits(actual, wanted)
                : !Conformance.fits(actual, wanted);
        if (unsettled && Conformance.join(actual, wanted).isPresent()) {
            actual = infer(expression, wanted);
        }
        complainUnlessFits(expression, actual, wanted, role);
    }

    /** The one type of several expressions that have been inferred: the expected one if all of them fit it. */
    Type unify(List<Expression> expressions, Type expected, String role) {
        Type common = expected;
        if (expected.mentions(Kind.OPEN)) {
            common = Type.OPEN;
            for (Expression expression : expressions) {
                common = Conformance.join(common, typing.typeOf(expression)).orElse(common);
            }
            common = Conformance.join(common, expected).orElse(common);
        }
        for (Expression expression : expressions) {
            settle(expression, common, role);
        }
        return common;
    }

    Type inferAll(List<Expression> expressions, Type expected, String role) {
        expressions.forEach(expression -> infer(expression, expected));
        return unify(expressions, expected, role);
    }

    /** The type of the branches of an 'if' or a 'match', which widens only if the branches differ. */
    Type ofBranches(List<Expression> branches, Type expected) {
        List<Type> types =
                branches.stream().map(branch -> infer(branch, expected)).toList();
        boolean joinable = types.stream()
                .allMatch(type -> Conformance.join(types.get(0), type).isPresent());
        return unify(branches, joinable ? Type.OPEN : expected, "this branch");
    }

    private void complainUnlessFits(Expression expression, Type actual, Type wanted, String role) {
        if (!Conformance.fits(actual, wanted)) {
            error(expression, role + " must be " + wanted + ", but this is " + actual + remedy(actual, wanted));
        }
    }

    private static String remedy(Type actual, Type wanted) {
        if (actual.kind() == Kind.REAL && wanted.kind() == Kind.INT) {
            return "; convert it with round, floor or ceil";
        }
        if (actual.kind() == Kind.OPTIONAL && Conformance.fits(actual.argument(0), wanted)) {
            return "; take its value with get, orElse or match";
        }
        if (actual.kind() == Kind.LIST && (wanted.kind() == Kind.SET || wanted.kind() == Kind.MAP)) {
            return "; sets and maps are written in braces";
        }
        return "";
    }

    private Type compute(Expression expression, Type expected) {
        if (expression instanceof Invocation invocation) {
            return calls.check(invocation, expected);
        }
        if (expression instanceof BinaryExpression binary) {
            return operators.check(binary, expected);
        }
        if (expression instanceof UnaryExpression unary) {
            return operators.check(unary);
        }
        if (expression instanceof IndexExpression element) {
            return element(element);
        }
        if (expression instanceof RangeExpression range) {
            require(range.getStart(), Type.INT, "the start of a range");
            require(range.getEnd(), Type.INT, "the end of a range");
            return Type.listOf(Type.INT);
        }
        if (expression instanceof ConditionalExpression choice) {
            require(choice.getCondition(), Type.BOOL, "a condition");
            return ofBranches(List.of(choice.getWhenTrue(), choice.getWhenFalse()), expected);
        }
        if (expression instanceof MatchExpression match) {
            matches.checkArms(match);
            return ofBranches(match.getArms().stream().map(MatchArm::getValue).toList(), expected);
        }
        return expression instanceof Lambda lambda ? lambda(lambda, expected) : literal(expression, expected);
    }

    private Type literal(Expression literal, Type expected) {
        if (literal instanceof ListLiteral list) {
            return Type.listOf(inferAll(list.getElements(), argument(expected, Kind.LIST, 0), "an element"));
        }
        if (literal instanceof BraceLiteral braces) {
            return setOrMap(braces, expected);
        }
        if (literal instanceof IntLiteral) {
            return Type.INT;
        }
        if (literal instanceof RealLiteral) {
            return Type.REAL;
        }
        return literal instanceof BoolLiteral ? Type.BOOL : Type.TEXT;
    }

    private Type setOrMap(BraceLiteral literal, Type expected) {
        List<Expression> keys = literal.getEntries().stream().map(Entry::getKey).toList();
        List<Expression> values = literal.getEntries().stream()
                .map(Entry::getValue)
                .filter(Objects::nonNull)
                .toList();
        if (keys.isEmpty() && expected.isUnknown()) {
            return expected;
        }
        if (values.isEmpty() && !(keys.isEmpty() && expected.withoutOptional().kind() == Kind.MAP)) {
            return Type.of(Kind.SET, inferAll(keys, argument(expected, Kind.SET, 0), "an element"));
        }
        if (values.size() < keys.size()) {
            error(literal, "each key of a map needs a value, as in {key: value}");
        }
        return Type.of(
                Kind.MAP,
                inferAll(keys, argument(expected, Kind.MAP, 0), "a key"),
                inferAll(values, argument(expected, Kind.MAP, 1), "a value"));
    }

    private static Type argument(Type expected, Kind kind, int index) {
        Type collection = expected.withoutOptional();
        if (collection.kind() == kind) {
            return collection.argument(index);
        }
        return collection.kind() == Kind.INVALID ? Type.INVALID : Type.OPEN;
    }

    private Type element(IndexExpression element) {
        Type collection = infer(element.getReceiver());
        Optional<Component> family = Paths.familyNamedBy(element.getReceiver());
        int rank = family.map(Components::rank).orElse(1);
        element.getMoreIndices().forEach(index -> require(index, Type.INT, "an index"));
        if (rank != Paths.indicesOf(element).size()) {
            error(
                    element,
                    family.map(Wording::quoted).orElse("this") + " takes " + Wording.count(rank, "index", "indices"));
        }
        if (collection.kind() == Kind.LIST || collection.kind() == Kind.MAP) {
            boolean list = collection.kind() == Kind.LIST;
            require(element.getIndex(), list ? Type.INT : collection.argument(0), list ? "an index" : "the key");
            return collection.lastArgument();
        }
        infer(element.getIndex(), Type.INVALID);
        return collection.isUnknown()
                ? collection
                : error(element.getReceiver(), "only a list or a map can be indexed, but this is " + collection);
    }

    private Type lambda(Lambda lambda, Type expected) {
        int count = lambda.getParameters().size();
        if (expected.kind() != Kind.LAMBDA || expected.arguments().size() != count + 1) {
            lambda.getParameters().forEach(parameter -> typing.record(parameter, Type.INVALID));
            infer(lambda.getValue(), Type.INVALID);
            if (expected.kind() == Kind.LAMBDA) {
                int wanted = expected.arguments().size() - 1;
                return error(lambda, "this lambda must have " + Wording.count(wanted, "parameter", "parameters"));
            }
            return expected.kind() == Kind.INVALID
                    ? expected
                    : error(lambda, "a lambda can only be given to a method such as map or filter");
        }
        List<Type> parts = new ArrayList<>(expected.arguments().subList(0, count));
        for (int i = 0; i < count; i++) {
            typing.record(lambda.getParameters().get(i), parts.get(i));
        }
        Type wanted = expected.lastArgument();
        Type result = infer(lambda.getValue(), wanted);
        parts.add(!wanted.mentions(Kind.OPEN) && Conformance.fits(result, wanted) ? wanted : result);
        return expected.withArguments(parts);
    }
}
