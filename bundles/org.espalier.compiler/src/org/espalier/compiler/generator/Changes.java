package org.espalier.compiler.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Places;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Type.Kind;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.IndexExpression;
import org.espalier.model.expressions.MemberExpression;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.Variable;

/**
 * Java for one change of a place. Everything along the way to the place is made writable first, so an index or a
 * value that could share or change the same variable must be worked out before that: {@code xs.add(xs)} must not put
 * a list into itself.
 */
final class Changes {
    private final Scope scope;
    private final Temporaries temporaries;
    private final boolean inAdvance;
    private final Map<IndexExpression, String> indices = new HashMap<>();

    /** Takes the values that will be put into the place, and whether the place is read as well. */
    Changes(Scope scope, Temporaries temporaries, Expression place, List<Expression> values, boolean alsoRead) {
        this.scope = scope;
        this.temporaries = temporaries;
        List<IndexExpression> steps = new ArrayList<>();
        for (Expression step = place; !(step instanceof NameExpression); step = receiverOf(step)) {
            if (step instanceof IndexExpression element) {
                steps.add(0, element);
            }
        }
        NamedElement root = Places.root(place).orElseThrow().getTarget();
        this.inAdvance = JavaTypes.isChangeable(scope.typeOf((Variable) root))
                && Stream.concat(steps.stream().map(IndexExpression::getIndex), values.stream())
                        .anyMatch(operand -> interferes(operand, root));
        for (IndexExpression step : steps) {
            Type collection = scope.typeOf(step.getReceiver());
            Type type = collection.kind() == Kind.LIST ? Type.INT : collection.argument(0);
            String code = new Expressions(scope).stored(step.getIndex(), type);
            boolean once = inAdvance || alsoRead && !code.matches("\\w+");
            indices.put(step, JavaTypes.box(once ? temporaries.hold("key", type, code) : code, type));
        }
    }

    /** One of the values. */
    String value(Expression value, Type type) {
        return early(new Expressions(scope).stored(value, type), type);
    }

    /** Code that stands for one of the values. */
    String early(String code, Type type) {
        return inAdvance ? temporaries.hold("value", type, code) : code;
    }

    /** A statement that sets a place. */
    String assign(Expression place, String value) {
        if (place instanceof IndexExpression element) {
            String method = isList(element) ? ".set(" : ".put(";
            return writable(element.getReceiver()) + scope.mark(element) + method + indices.get(element) + ", "
                    + JavaTypes.box(value, scope.typeOf(place)) + ");";
        }
        return (place instanceof MemberExpression field
                        ? writable(field.getReceiver()) + "." + scope.program().nameOf(field.getTarget())
                        : read(place))
                + " = " + value + ";";
    }

    String read(Expression place) {
        if (place instanceof IndexExpression element) {
            String method = isList(element) ? ".get(" : ".at(";
            String boxed = read(element.getReceiver()) + scope.mark(element) + method + indices.get(element) + ")";
            return scope.types().unbox(boxed, scope.typeOf(place));
        }
        return place instanceof MemberExpression field
                ? read(field.getReceiver()) + "." + scope.program().nameOf(field.getTarget())
                : scope.codeOf(((NameExpression) place).getTarget());
    }

    /** The value of a place, such that changing it changes nothing else. */
    String writable(Expression place) {
        if (place instanceof IndexExpression element) {
            return writable(element.getReceiver()) + scope.mark(element) + ".writableAt(" + indices.get(element) + ")";
        }
        if (place instanceof MemberExpression field) {
            return writable(field.getReceiver()) + "."
                    + DataWriter.writableField(scope.program().nameOf(field.getTarget())) + "()";
        }
        return "(" + read(place) + " = " + read(place) + ".writable())";
    }

    private boolean interferes(Expression operand, NamedElement root) {
        Type type = scope.typeOf(operand);
        boolean mayHoldRoot = !JavaTypes.isPrimitive(type) && type.kind() != Kind.TEXT;
        return Places.changedWithin(operand).contains(root)
                || mayHoldRoot
                        && Ancestors.within(operand, NameExpression.class).stream()
                                .anyMatch(name -> name.getTarget() == root);
    }

    private boolean isList(IndexExpression element) {
        return scope.typeOf(element.getReceiver()).kind() == Kind.LIST;
    }

    private static Expression receiverOf(Expression step) {
        return step instanceof IndexExpression element
                ? element.getReceiver()
                : ((MemberExpression) step).getReceiver();
    }
}
