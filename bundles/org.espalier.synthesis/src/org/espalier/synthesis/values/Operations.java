package org.espalier.synthesis.values;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.espalier.engine.ModelException;
import org.espalier.lang.scoping.DeclarationIndex;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Type.Kind;
import org.espalier.model.expressions.BinaryOperator;
import org.espalier.model.expressions.Case;
import org.espalier.model.expressions.ChoiceType;
import org.espalier.model.expressions.Function;
import org.espalier.runtime.builtins.MathFunctions;
import org.espalier.runtime.values.Arithmetic;
import org.espalier.synthesis.values.Value.Built;
import org.espalier.synthesis.values.Value.Items;
import org.espalier.synthesis.values.Value.Real;
import org.espalier.synthesis.values.Value.Text;
import org.espalier.synthesis.values.Value.Truth;
import org.espalier.synthesis.values.Value.Whole;

/** The language's operators on known values. They use the runtime's arithmetic, and fail as it does. */
public final class Operations {
    private Operations() {}

    public static Value negate(Value operand) {
        return operand instanceof Whole whole ? new Whole(Arithmetic.negate(whole.value())) : new Real(-real(operand));
    }

    /** For all operators but the logical ones, which do not always need their right side. */
    public static Value apply(BinaryOperator operator, Value left, Value right) {
        return switch (operator) {
            case EQUAL -> new Truth(equal(left, right));
            case NOT_EQUAL -> new Truth(!equal(left, right));
            case LESS -> new Truth(isOrdered(left, right) && compare(left, right) < 0);
            case LESS_OR_EQUAL -> new Truth(isOrdered(left, right) && compare(left, right) <= 0);
            case GREATER -> new Truth(isOrdered(left, right) && compare(left, right) > 0);
            case GREATER_OR_EQUAL -> new Truth(isOrdered(left, right) && compare(left, right) >= 0);
            case ADD -> add(left, right);
            case SUBTRACT, MULTIPLY, DIVIDE, REMAINDER -> arithmetic(operator, left, right);
            case AND, OR, IMPLIES -> throw new IllegalArgumentException(operator.getLiteral());
        };
    }

    public static int compare(Value left, Value right) {
        if (left instanceof Whole a && right instanceof Whole b) {
            return Long.compare(a.value(), b.value());
        }
        if (left instanceof Text a && right instanceof Text b) {
            return a.value().compareTo(b.value());
        }
        if (left instanceof Built a && right instanceof Built b && a.form().eContainer() instanceof ChoiceType choice) {
            return choice.getCases().indexOf(a.form()) - choice.getCases().indexOf(b.form());
        }
        return Double.compare(real(left), real(right));
    }

    public static double real(Value number) {
        return number.number().orElseThrow(() -> new ModelException(number.source() + " is not a number"));
    }

    /** A value of one type as one of a wider type. */
    public static Value convert(Value value, Type from, Type to, EObject context) {
        if (to.kind() == Kind.OPTIONAL && !from.equals(to)) {
            Case some = DeclarationIndex.of(context).optional().getCases().get(0);
            return new Built(some, List.of(convert(value, from, to.argument(0), context)));
        }
        return to.kind() == Kind.REAL && value instanceof Whole whole ? new Real(whole.value()) : value;
    }

    /** Calls a function of the prelude's mathematics, which the runtime has under the same name. */
    public static Value calculate(Function function, List<Value> arguments) {
        String name = Set.of("int", "real").contains(function.getName())
                ? (function.getName().equals("int") ? "toInt" : "toReal")
                : function.getName();
        Class<?>[] types = arguments.stream()
                .map(argument -> argument instanceof Whole ? long.class : double.class)
                .toArray(Class<?>[]::new);
        try {
            return of(MathFunctions.class
                    .getMethod(name, types)
                    .invoke(null, arguments.stream().map(Operations::unwrap).toArray()));
        } catch (InvocationTargetException e) {
            throw new ModelException(e.getCause().getMessage());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the runtime lacks " + name, e);
        }
    }

    private static Number unwrap(Value number) {
        if (number instanceof Whole whole) {
            return whole.value();
        }
        return real(number);
    }

    private static <T> Value of(T result) {
        if (result instanceof Boolean truth) {
            return new Truth(truth);
        }
        return result instanceof Long whole ? new Whole(whole) : new Real((Double) result);
    }

    private static boolean equal(Value left, Value right) {
        boolean numbers = left.number().isPresent() && right.number().isPresent();
        return numbers ? isOrdered(left, right) && compare(left, right) == 0 : left.equals(right);
    }

    private static boolean isOrdered(Value left, Value right) {
        return !Double.isNaN(left.number().orElse(0))
                && !Double.isNaN(right.number().orElse(0));
    }

    private static Value add(Value left, Value right) {
        if (left instanceof Text || right instanceof Text) {
            return new Text(left.display() + right.display());
        }
        if (left instanceof Items first && right instanceof Items second) {
            return new Items(Stream.concat(first.elements().stream(), second.elements().stream())
                    .toList());
        }
        return arithmetic(BinaryOperator.ADD, left, right);
    }

    private static Value arithmetic(BinaryOperator operator, Value left, Value right) {
        if (left instanceof Whole a && right instanceof Whole b) {
            return new Whole(
                    switch (operator) {
                        case ADD -> Arithmetic.add(a.value(), b.value());
                        case SUBTRACT -> Arithmetic.subtract(a.value(), b.value());
                        case MULTIPLY -> Arithmetic.multiply(a.value(), b.value());
                        case DIVIDE -> Arithmetic.divide(a.value(), b.value());
                        default -> Arithmetic.remainder(a.value(), b.value());
                    });
        }
        return new Real(
                switch (operator) {
                    case ADD -> real(left) + real(right);
                    case SUBTRACT -> real(left) - real(right);
                    case MULTIPLY -> real(left) * real(right);
                    case DIVIDE -> Arithmetic.divide(real(left), real(right));
                    default -> Arithmetic.remainder(real(left), real(right));
                });
    }
}
