package org.espalier.compiler.generator;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.espalier.compiler.text.Literals;
import org.espalier.lang.prelude.Prelude;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Paths;
import org.espalier.lang.structure.Places;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Type.Kind;
import org.espalier.lang.types.Types;
import org.espalier.model.expressions.BinaryExpression;
import org.espalier.model.expressions.BoolLiteral;
import org.espalier.model.expressions.BraceLiteral;
import org.espalier.model.expressions.Callable;
import org.espalier.model.expressions.ConditionalExpression;
import org.espalier.model.expressions.Entry;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.IndexExpression;
import org.espalier.model.expressions.IntLiteral;
import org.espalier.model.expressions.Invocation;
import org.espalier.model.expressions.ListLiteral;
import org.espalier.model.expressions.LocalVariable;
import org.espalier.model.expressions.MatchExpression;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.RangeExpression;
import org.espalier.model.expressions.RealLiteral;
import org.espalier.model.expressions.TextLiteral;
import org.espalier.model.expressions.UnaryExpression;

/** Java for expressions. Each result is a primary or in parentheses, so it can be an operand as it is. */
record Expressions(Scope scope) {
    /** A Java method holds 64 KB of code, so a literal with more elements is made in parts. */
    private static final int LONGEST_PART = 200;

    /** Drops parentheses that enclose all of some code, for a place that needs none. */
    static String bare(String code) {
        int depth = 0;
        boolean inText = false;
        for (int i = 0; code.startsWith("(") && i < code.length(); i++) {
            char c = code.charAt(i);
            if (c == '\\') {
                i++;
            } else if (c == '"') {
                inText = !inText;
            } else if (!inText && c == '(') {
                depth++;
            } else if (!inText && c == ')' && --depth == 0) {
                return i == code.length() - 1 ? code.substring(1, i) : code;
            }
        }
        return code;
    }

    /** Whether an element is a literal that is made in parts, by Java lambdas. */
    static boolean isLongLiteral(EObject element) {
        return (element instanceof ListLiteral || element instanceof BraceLiteral)
                && element.eContents().size() > LONGEST_PART;
    }

    /** A value that is used before anything changes it. */
    String borrowed(Expression expression) {
        String code = inFull(expression);
        return scope.program().abbreviations().shorten(code, !bare(code).equals(code));
    }

    private String inFull(Expression expression) {
        if (expression instanceof Invocation invocation) {
            return new Calls(scope).of(invocation);
        }
        if (expression instanceof BinaryExpression binary) {
            return new Operators(scope).of(binary);
        }
        if (expression instanceof UnaryExpression unary) {
            return new Operators(scope).of(unary);
        }
        Type type = scope.typeOf(expression);
        if (expression instanceof IndexExpression element) {
            return Paths.familyNamedBy(element.getReceiver()).isPresent()
                    ? new Inspections(scope).existing(element)
                    : element(element, type);
        }
        if (expression instanceof ConditionalExpression choice) {
            return "(" + borrowed(choice.getCondition()) + " ? " + borrowed(choice.getWhenTrue(), type) + " : "
                    + borrowed(choice.getWhenFalse(), type) + ")";
        }
        if (expression instanceof MatchExpression match) {
            return new Matches(scope).expression(match, type);
        }
        if (expression instanceof RangeExpression range) {
            return scope.mark(range) + "ValueList.range(" + bare(borrowed(range.getStart())) + ", "
                    + bare(borrowed(range.getEnd())) + ", " + !range.isExclusive() + ")";
        }
        return literal(expression, type);
    }

    String borrowed(Expression expression, Type wanted) {
        return scope.types().convert(borrowed(expression), scope.typeOf(expression), wanted);
    }

    /** A value that is kept in a variable, a collection or a message. */
    String stored(Expression expression, Type wanted) {
        String code = bare(borrowed(expression, wanted));
        return JavaTypes.isChangeable(wanted) && !isFresh(expression) ? "CopyOnWrite.share(" + code + ")" : code;
    }

    /** An operand, which keeps its value even if working out the operands after it changes where it came from. */
    String operand(Expression expression, Type wanted, List<Expression> later) {
        boolean atRisk = JavaTypes.isChangeable(wanted)
                && later.stream().anyMatch(other -> !Places.changedWithin(other).isEmpty());
        return atRisk ? "CopyOnWrite.share(" + borrowed(expression) + ")" : borrowed(expression, wanted);
    }

    String printed(Expression expression) {
        String code = borrowed(expression);
        return scope.typeOf(expression).kind() == Kind.TEXT ? code : "Printing.text(" + bare(code) + ")";
    }

    /** Generates a Java lambda or lambdas around some code, first copying the changing variables that it reads. */
    String capturing(EObject code, String javaType, Function<Scope, String> lambda) {
        Scope inner = scope.inner();
        Temporaries copies = new Temporaries(inner);
        Ancestors.within(code, NameExpression.class).stream()
                .map(NameExpression::getTarget)
                .distinct()
                .forEach(target -> {
                    if (target instanceof LocalVariable local && local.isMutable()) {
                        inner.bind(local, copies.hold(local.getName(), scope.typeOf(local), scope.codeOf(local)));
                    }
                });
        return copies.around(javaType, lambda.apply(inner));
    }

    /** Whether nothing else refers to a value, or it is marked as shared already. */
    private static boolean isFresh(Expression expression) {
        if (expression instanceof Invocation call) {
            return call.getTarget() instanceof Callable callee
                    && (Prelude.of(callee).isEmpty()
                            || Prelude.isMutator(callee)
                            || Types.resultOf(callee).kind() != Kind.PARAMETER);
        }
        return !(expression instanceof IndexExpression
                || expression instanceof ConditionalExpression
                || expression instanceof MatchExpression);
    }

    private String element(IndexExpression element, Type type) {
        Type collection = scope.typeOf(element.getReceiver());
        String receiver = operand(element.getReceiver(), collection, List.of(element.getIndex()));
        Type key = collection.kind() == Kind.LIST ? Type.INT : collection.argument(0);
        String index = JavaTypes.box(bare(borrowed(element.getIndex(), key)), key);
        String method = collection.kind() == Kind.LIST ? ".get(" : ".at(";
        return scope.types().unbox(receiver + scope.mark(element) + method + index + ")", type);
    }

    private String literal(Expression literal, Type type) {
        if (literal instanceof IntLiteral whole) {
            return whole.getValue() + "L";
        }
        if (literal instanceof RealLiteral real) {
            return Double.toString(real.getValue());
        }
        if (literal instanceof BoolLiteral truth) {
            return Boolean.toString(truth.isValue());
        }
        if (literal instanceof TextLiteral text) {
            return Literals.of(text.getValue());
        }
        String arguments = scope.types().arguments(type.arguments());
        if (literal instanceof ListLiteral list) {
            return list(
                    literal,
                    list.getElements(),
                    scope.types().boxed(type.argument(0)),
                    (at, each) -> at.boxed(each, type.argument(0)));
        }
        List<Entry> entries = ((BraceLiteral) literal).getEntries();
        if (entries.isEmpty()) {
            return "new " + scope.types().of(type) + "()";
        }
        if (type.kind() == Kind.SET) {
            return list(
                            literal,
                            entries,
                            scope.types().boxed(type.argument(0)),
                            (at, each) -> at.boxed(each.getKey(), type.argument(0)))
                    + ".toSet()";
        }
        return "ValueMap.copyOf("
                + list(
                        literal,
                        entries,
                        "Map.Entry" + arguments,
                        (at, each) -> "Map." + arguments + "entry(" + at.boxed(each.getKey(), type.argument(0)) + ", "
                                + at.boxed(each.getValue(), type.argument(1)) + ")")
                + ")";
    }

    private String boxed(Expression element, Type type) {
        return JavaTypes.box(stored(element, type), type);
    }

    private <T> String list(
            Expression literal, List<T> elements, String javaType, BiFunction<Expressions, T, String> each) {
        if (!isLongLiteral(literal) || !Places.changedWithin(literal).isEmpty()) {
            return part(elements, javaType, each);
        }
        return capturing(
                literal,
                "ValueList<" + javaType + ">",
                inner -> Lists.partition(elements, LONGEST_PART).stream()
                        .map(part -> "() -> " + new Expressions(inner).part(part, javaType, each))
                        .collect(Collectors.joining(", ", "ValueList.<" + javaType + ">ofParts(", ")")));
    }

    private <T> String part(List<T> elements, String javaType, BiFunction<Expressions, T, String> each) {
        return elements.stream()
                .map(element -> each.apply(this, element))
                .collect(Collectors.joining(", ", "ValueList.<" + javaType + ">of(", ")"));
    }
}
