package org.espalier.interchange.parts;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.ComponentReference;
import org.espalier.model.devs.DevsPackage;
import org.espalier.model.devs.Endpoint;
import org.espalier.model.devs.Handler;
import org.espalier.model.devs.Import;
import org.espalier.model.devs.MessageHandler;
import org.espalier.model.expressions.Argument;
import org.espalier.model.expressions.Entry;
import org.espalier.model.expressions.ExpressionsPackage;
import org.espalier.model.expressions.MatchArm;
import org.espalier.model.expressions.NamedElement;

/**
 * What a part is recognized by in another version of its list.
 *
 * @param exclusive whether a list has room for only one part of this identity
 */
public record Identity(Role role, String feature, String key, boolean exclusive) {

    static Identity of(Part part) {
        String feature = part.origin().featureName();
        return switch (part.role()) {
            case OPENING, CLOSING -> new Identity(part.role(), "", "", true);
            case GROUP -> new Identity(Role.GROUP, feature, part.bracket(), true);
            case CLAUSE -> new Identity(Role.CLAUSE, feature, feature.isEmpty() ? code(part) : "", true);
            case COMMENT -> new Identity(Role.COMMENT, "", String.join(" ", part.content()), false);
            case MEMBER ->
                part.element()
                        .map(element -> exclusiveKey(element, part))
                        .orElseGet(() -> Optional.of(code(part)))
                        .map(key -> new Identity(Role.MEMBER, feature, key, true))
                        .orElseGet(() -> new Identity(Role.MEMBER, feature, header(part), false));
        };
    }

    private static Optional<String> exclusiveKey(EObject member, Part part) {
        if (member instanceof Component component) {
            // Single members of one family are declared one by one.
            return Optional.of(component.getName()
                    + component.getIndices().stream()
                            .filter(index -> index.getVariable() == null)
                            .map(index -> " " + Spelling.of(index))
                            .collect(Collectors.joining()));
        } else if (member instanceof NamedElement) {
            return part.name();
        } else if (Granularity.isPositional(member)) {
            return Optional.of("#" + position(member));
        } else if (member instanceof Argument) {
            return Optional.of(Spelling.of(member, ExpressionsPackage.Literals.ARGUMENT__PARAMETER));
        } else if (member instanceof Entry entry) {
            return Optional.of(Spelling.of(entry.getKey()));
        } else if (member instanceof MessageHandler) {
            return Optional.of(Spelling.of(member, DevsPackage.Literals.MESSAGE_HANDLER__PORT) + " when "
                    + Spelling.of(member, DevsPackage.Literals.MESSAGE_HANDLER__GUARD));
        } else if (member instanceof Handler) {
            return Optional.of(member.eClass().getName());
        } else if (member instanceof MatchArm) {
            return Optional.of(Spelling.of(member, ExpressionsPackage.Literals.MATCH_ARM__PATTERNS) + " when "
                    + Spelling.of(member, ExpressionsPackage.Literals.MATCH_ARM__GUARD));
        }
        boolean onlyOnce =
                member instanceof Import || member instanceof Endpoint || member instanceof ComponentReference;
        return onlyOnce ? Optional.of(code(part)) : Optional.empty();
    }

    /** The place of a member among those of its feature, from 1. */
    public static int position(EObject member) {
        return ((List<?>) member.eContainer().eGet(member.eContainingFeature())).indexOf(member) + 1;
    }

    /** The code before the first brace. */
    private static String header(Part part) {
        return part.code().stream().takeWhile(token -> !token.equals("{")).collect(Collectors.joining(" "));
    }

    private static String code(Part part) {
        return String.join(" ", part.code());
    }
}
