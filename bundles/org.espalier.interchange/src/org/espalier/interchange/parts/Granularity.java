package org.espalier.interchange.parts;

import org.eclipse.emf.ecore.EObject;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.ComponentIndex;
import org.espalier.model.devs.Connection;
import org.espalier.model.devs.Instantiation;
import org.espalier.model.devs.Select;
import org.espalier.model.expressions.Argument;
import org.espalier.model.expressions.Block;
import org.espalier.model.expressions.BoundVariable;
import org.espalier.model.expressions.BraceLiteral;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.ExpressionsPackage;
import org.espalier.model.expressions.Match;
import org.espalier.model.expressions.MatchArm;
import org.espalier.model.expressions.MatchExpression;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.Statement;
import org.espalier.model.expressions.TypeReference;

/**
 * Says how finely edits are told apart. Two people can change different properties of a declaration, but a formula or
 * a simple statement that is half the one's and half the other's is what neither wrote.
 */
public final class Granularity {
    private Granularity() {}

    static boolean isDivisible(EObject element) {
        if (element instanceof Expression) {
            return element instanceof Instantiation
                    || element instanceof BraceLiteral
                    || element instanceof MatchExpression;
        }
        if (element instanceof Statement) {
            return element instanceof Block
                    || element instanceof Component
                    || element instanceof Connection
                    || element instanceof Select
                    || element instanceof Match
                    || holdsBlock(element);
        }
        return element instanceof NamedElement && !(element instanceof BoundVariable)
                || element instanceof MatchArm
                || holdsBlock(element);
    }

    /** Whether edits inside the two parts are about the same thing, so that they can be combined. */
    public static boolean haveSameSubject(Part one, Part other) {
        return one.isSameKind(other) && subject(one).equals(subject(other)) && positions(one) == positions(other);
    }

    /** Whether a member means what it does by its position alone. */
    static boolean isPositional(EObject member) {
        return member instanceof Argument
                        && Spelling.of(member, ExpressionsPackage.Literals.ARGUMENT__PARAMETER)
                                .isEmpty()
                || member instanceof TypeReference
                || member instanceof ComponentIndex;
    }

    private static boolean holdsBlock(EObject element) {
        return element.eContents().stream().anyMatch(Block.class::isInstance);
    }

    private static String subject(Part part) {
        EObject element = part.element().orElse(null);
        if (element instanceof Connection connection) {
            return Spelling.of(connection.getSource());
        }
        return element instanceof Instantiation
                ? Spelling.of(element, ExpressionsPackage.Literals.INVOCATION__TARGET)
                : "";
    }

    private static long positions(Part part) {
        return part.children().stream()
                .filter(child -> child.role() == Role.MEMBER)
                .flatMap(child -> child.element().stream())
                .filter(Granularity::isPositional)
                .count();
    }
}
