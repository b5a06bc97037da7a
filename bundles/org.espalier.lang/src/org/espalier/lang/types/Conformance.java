package org.espalier.lang.types;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.espalier.lang.types.Type.Kind;

/** Which values may stand where. */
public final class Conformance {
    private Conformance() {}

    /** A value fits its own type, a wider number, and an optional of a type that it fits. */
    public static boolean fits(Type actual, Type wanted) {
        if (actual.kind() == Kind.NOTHING) {
            return wanted.kind() == Kind.INVALID;
        }
        return agree(actual, wanted)
                || widens(actual, wanted)
                || wanted.kind() == Kind.OPTIONAL && fits(actual, wanted.argument(0));
    }

    /** Whether a coupling can carry one port's messages to another. Any message will do as a signal. */
    public static boolean couples(Type source, Type target) {
        return target.kind() == Kind.SIGNAL || source.kind() != Kind.SIGNAL && fits(source, target);
    }

    /**
     * The narrowest type to which both could adapt. It widens inside collections too, which only a literal can
     * follow, so each side must still be checked against the result.
     */
    static Optional<Type> join(Type a, Type b) {
        if (a.kind() == Kind.OPEN || b.kind() == Kind.INVALID || widens(a, b)) {
            return Optional.of(b);
        }
        if (b.kind() == Kind.OPEN || a.kind() == Kind.INVALID || widens(b, a)) {
            return Optional.of(a);
        }
        if (a.kind() == Kind.PART && b.kind() == Kind.PART) {
            return Optional.of(Parts.either(a, b));
        }
        if (a.hasShapeOf(b)) {
            List<Type> arguments = IntStream.range(0, a.arguments().size())
                    .mapToObj(i -> join(a.argument(i), b.argument(i)))
                    .flatMap(Optional::stream)
                    .toList();
            return Optional.of(a.withArguments(arguments)).filter(a::hasShapeOf);
        }
        if (a.kind() == Kind.OPTIONAL) {
            return join(a.argument(0), b).map(element -> Type.of(Kind.OPTIONAL, element));
        }
        return b.kind() == Kind.OPTIONAL ? join(b, a) : Optional.empty();
    }

    private static boolean widens(Type actual, Type wanted) {
        return !actual.isUnknown()
                && !wanted.isUnknown()
                && Bound.NUMBER.admits(actual)
                && Bound.NUMBER.admits(wanted)
                && (actual.kind() == Kind.INT || wanted.kind() == Kind.REAL);
    }

    private static boolean agree(Type a, Type b) {
        return a.isUnknown()
                || b.isUnknown()
                || a.kind() == Kind.PART && b.kind() == Kind.PART
                || a.hasShapeOf(b)
                        && IntStream.range(0, a.arguments().size()).allMatch(i -> agree(a.argument(i), b.argument(i)));
    }
}
