package org.espalier.lang.syntax;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CompoundElement;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;

/** Where an element of the grammar stands among the others of its rule. */
public final class Sequences {
    private Sequences() {}

    /** What follows in the same group. */
    public static List<AbstractElement> laterSiblings(AbstractElement element) {
        if (element.eContainer() instanceof Group group) {
            List<AbstractElement> siblings = group.getElements();
            return siblings.subList(siblings.indexOf(element) + 1, siblings.size());
        }
        return List.of();
    }

    /** The members of a group or of a choice, or the one thing that another element wraps. */
    public static List<AbstractElement> partsOf(AbstractElement element) {
        if (element instanceof CompoundElement compound) {
            return compound.getElements();
        } else if (element instanceof Assignment assignment) {
            return List.of(assignment.getTerminal());
        } else if (element instanceof CrossReference reference) {
            return List.of(reference.getTerminal());
        }
        return element instanceof EnumLiteralDeclaration declaration ? List.of(declaration.getLiteral()) : List.of();
    }

    /** Whether nothing in its rule can follow an element. */
    public static boolean endsRule(AbstractElement element) {
        return outwards(element)
                .allMatch(part -> !GrammarUtil.isMultipleCardinality(part)
                        && laterSiblings(part).isEmpty());
    }

    /** Whether nothing in its rule has to follow an element. */
    public static boolean mayEndRule(AbstractElement element) {
        return outwards(element)
                .flatMap(part -> laterSiblings(part).stream())
                .allMatch(GrammarUtil::isOptionalCardinality);
    }

    /** An element and those around it in its rule. */
    static Stream<AbstractElement> outwards(AbstractElement element) {
        return Stream.iterate(
                element, Objects::nonNull, part -> part.eContainer() instanceof AbstractElement outer ? outer : null);
    }
}
