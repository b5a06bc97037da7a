package org.espalier.interchange.merge;

import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.espalier.interchange.parts.Part;
import org.espalier.interchange.parts.Role;
import org.espalier.interchange.parts.Spelling;
import org.espalier.model.devs.ComponentReference;
import org.espalier.model.devs.Composition;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.devs.DevsPackage;
import org.espalier.model.devs.Import;
import org.espalier.model.devs.MessageHandler;
import org.espalier.model.devs.Select;
import org.espalier.model.devs.StructureHandler;
import org.espalier.model.expressions.Block;
import org.espalier.model.expressions.CasePattern;
import org.espalier.model.expressions.ExpressionsPackage;
import org.espalier.model.expressions.ForStatement;
import org.espalier.model.expressions.IfStatement;
import org.espalier.model.expressions.MatchArm;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.expressions.Pattern;
import org.espalier.model.expressions.Statement;
import org.espalier.model.expressions.TypeParameter;

/** Knows where the order of a model's parts has a meaning. */
final class Ordering {
    private Ordering() {}

    /**
     * Parts of one list that do something else in another order. Components, ports and cases are in none: their order
     * only ranks them, and nobody has ranked two that were added independently.
     */
    record Series(String name) {}

    static Set<Series> seriesOf(Part part) {
        EObject element = part.element().orElse(null);
        if (part.role() != Role.MEMBER) {
            return isInHeader(part) ? named("header") : Set.of();
        } else if (isStep(part)) {
            return named("steps");
        } else if (element instanceof MessageHandler) {
            return named("on " + Spelling.of(element, DevsPackage.Literals.MESSAGE_HANDLER__PORT));
        } else if (element instanceof StructureHandler handler) {
            return named("on " + Spelling.of(handler.getSource()));
        } else if (element instanceof MatchArm arm) {
            return arm.getPatterns().stream().map(Ordering::seriesOf).collect(Collectors.toSet());
        }
        boolean positional = element instanceof Parameter
                || element instanceof TypeParameter
                || element instanceof Select
                || element instanceof ComponentReference;
        return positional ? named(element.eClass().getName()) : Set.of();
    }

    /** Whether a part is a statement that is carried out, unlike one that declares a piece of structure. */
    static boolean isStep(Part part) {
        if (!part.isMember(Statement.class)) {
            return false;
        }
        EObject outer = part.origin().owner();
        while (outer instanceof Block || outer instanceof IfStatement || outer instanceof ForStatement) {
            outer = outer.eContainer();
        }
        return !(outer instanceof Composition);
    }

    /** The grammar wants parts of a lower rank before those of a higher one. */
    static int rank(Part part) {
        if (part.origin().owner() instanceof DevsFile) {
            return part.role() == Role.CLAUSE ? 0 : part.isMember(Import.class) ? 1 : 2;
        }
        boolean last = isBody(part)
                || part.element().orElse(null) instanceof MatchArm arm
                        && arm.getPatterns().isEmpty();
        return last ? 1 : 0;
    }

    private static boolean isInHeader(Part part) {
        return (part.role() == Role.CLAUSE || part.role() == Role.GROUP) && !isBody(part);
    }

    private static boolean isBody(Part part) {
        return part.bracket().equals("{");
    }

    private static Series seriesOf(Pattern pattern) {
        if (pattern instanceof CasePattern) {
            String name = Spelling.of(pattern, ExpressionsPackage.Literals.CASE_PATTERN__CASE);
            return new Series("case " + name.substring(name.lastIndexOf(' ') + 1));
        }
        return new Series("case " + Spelling.of(pattern));
    }

    private static Set<Series> named(String name) {
        return Set.of(new Series(name));
    }
}
