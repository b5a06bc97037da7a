package org.espalier.diagram.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.ide.launching.ParsedText;
import org.espalier.lang.structure.Components;
import org.espalier.lang.types.Type;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.ComponentIndex;
import org.espalier.model.devs.Instantiation;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.Port;
import org.espalier.model.expressions.BinaryExpression;
import org.espalier.model.expressions.BinaryOperator;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.ForStatement;
import org.espalier.model.expressions.IfStatement;
import org.espalier.model.expressions.MatchArm;
import org.espalier.model.expressions.UnaryExpression;

/** Makes a model's text short enough for a picture. The whole of it is in the properties. */
final class Captions {
    private static final int NARROW = 30;
    private static final int LONGEST = 48;
    private static final int WIDE = 64;
    private static final int MOST_LINES = 4;

    private static final Map<BinaryOperator, BinaryOperator> OPPOSITES =
            Map.of(BinaryOperator.EQUAL, BinaryOperator.NOT_EQUAL, BinaryOperator.NOT_EQUAL, BinaryOperator.EQUAL);

    private Captions() {}

    /** The text of an element on one line; empty if it was left out. */
    static String of(EObject element) {
        return ParsedText.textOf(element).orElse("");
    }

    static String brief(String text) {
        return cut(text, LONGEST);
    }

    /** Such as {@code after 3}, or nothing if the element was left out. */
    static List<String> lines(String lead, EObject element) {
        return element == null ? List.of() : wrapped(lead + of(element));
    }

    /** For the heading of a frame, which has more room than a box. */
    static List<String> parameters(Model model) {
        return wrapped(model.getParameters().stream().map(Captions::of).toList(), ", ", WIDE);
    }

    /** A name stays with the value that it is given. */
    static List<String> wrapped(String text) {
        return wrapped(List.of(text.split("(?<! =) (?!= )")), " ", NARROW);
    }

    private static List<String> wrapped(List<String> pieces, String joint, int width) {
        List<String> lines = new ArrayList<>();
        for (String piece : pieces) {
            int last = lines.size() - 1;
            if (last >= 0
                    && (lines.get(last).length() + joint.length() + piece.length() <= width
                            || lines.size() == MOST_LINES)) {
                lines.set(last, lines.get(last) + joint + piece);
            } else {
                lines.add(piece);
            }
        }
        return lines.stream().map(line -> cut(line, Math.max(width, LONGEST))).toList();
    }

    private static String cut(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest - 1)).stripTrailing() + "…";
    }

    /** Such as {@code job: int}. */
    static String typed(Port port, Type carried) {
        return brief(port.getName() + (carried.equals(Type.SIGNAL) || carried.isUnknown() ? "" : ": " + carried));
    }

    /** Such as {@code Delay<Job>}, without the package and the arguments. */
    static String modelOf(Instantiation instance) {
        String name = Components.modelOf(instance)
                .map(Model::getName)
                .orElseGet(() -> of(instance).split("[<(]")[0]);
        return brief(name + enclosed("<", instance.getTypeArguments(), ">"));
    }

    /** Such as {@code node[0..<n]}. */
    static String withCopies(Component component) {
        List<Expression> ranges = Stream.concat(
                        Components.indexingLoops(component).stream().map(ForStatement::getValues),
                        component.getIndices().stream().map(ComponentIndex::getValue))
                .toList();
        return brief(component.getName() + enclosed("[", ranges, "]"));
    }

    static String enclosed(String open, List<? extends EObject> elements, String close) {
        return elements.isEmpty()
                ? ""
                : elements.stream().map(Captions::of).collect(Collectors.joining(", ", open, close));
    }

    /** The conditions of the branches between an element and one of its ancestors, outermost first. */
    static List<String> guards(EObject element, EObject outer) {
        List<String> guards = new ArrayList<>();
        for (EObject inner = element; inner != outer; inner = inner.eContainer()) {
            if (inner.eContainer() instanceof IfStatement branch) {
                // An 'else if' is told by its own condition.
                if (inner == branch.getWhenTrue()) {
                    guards.addAll(0, lines("@", branch.getCondition()));
                } else if (!(inner instanceof IfStatement)) {
                    guards.addAll(0, wrapped("@" + negated(branch)));
                }
            } else if (inner instanceof MatchArm arm) {
                guards.addAll(0, lines("@", arm.getGuard()));
                guards.add(0, brief(arm.getPatterns().isEmpty() ? "@else" : enclosed("@", arm.getPatterns(), "")));
            }
        }
        return guards;
    }

    private static String negated(IfStatement branch) {
        Expression condition = branch.getCondition();
        if (branch.eContainer() instanceof IfStatement) {
            return "else";
        }
        if (condition instanceof UnaryExpression negation) {
            return of(negation.getOperand());
        }
        if (condition instanceof BinaryExpression comparison && OPPOSITES.containsKey(comparison.getOperator())) {
            return of(comparison.getLeft()) + " "
                    + OPPOSITES.get(comparison.getOperator()).getLiteral() + " " + of(comparison.getRight());
        }
        return condition instanceof BinaryExpression ? "not (" + of(condition) + ")" : "not " + of(condition);
    }
}
