package org.espalier.interchange.parts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.ComponentReference;
import org.espalier.model.devs.DevsPackage;
import org.espalier.model.devs.Endpoint;
import org.espalier.model.devs.Handler;
import org.espalier.model.devs.Import;
import org.espalier.model.experiments.ExperimentsPackage;
import org.espalier.model.experiments.Fixture;
import org.espalier.model.experiments.Sampling;
import org.espalier.model.experiments.Search;
import org.espalier.model.expressions.ExpressionsPackage;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.ses.SesPackage;
import org.espalier.model.ses.Variant;

/**
 * What a part is recognized by in another version of its list.
 *
 * @param exclusive whether a list has room for only one part of this identity
 */
public record Identity(Role role, String feature, String key, boolean exclusive) {

    /** What the members without a name are about. */
    private static final Map<EClass, List<EStructuralFeature>> KEYS = Map.of(
            ExpressionsPackage.Literals.ARGUMENT, List.of(ExpressionsPackage.Literals.ARGUMENT__PARAMETER),
            ExpressionsPackage.Literals.ENTRY, List.of(ExpressionsPackage.Literals.ENTRY__KEY),
            ExpressionsPackage.Literals.MATCH_ARM,
                    List.of(
                            ExpressionsPackage.Literals.MATCH_ARM__PATTERNS,
                            ExpressionsPackage.Literals.MATCH_ARM__GUARD),
            DevsPackage.Literals.MESSAGE_HANDLER,
                    List.of(DevsPackage.Literals.MESSAGE_HANDLER__PORT, DevsPackage.Literals.MESSAGE_HANDLER__GUARD),
            SesPackage.Literals.PRESET, List.of(SesPackage.Literals.PRESET__VARIABLE),
            SesPackage.Literals.DECISION, List.of(SesPackage.Literals.DECISION__PATH),
            ExperimentsPackage.Literals.FACTOR, List.of(ExperimentsPackage.Literals.FACTOR__PATH),
            ExperimentsPackage.Literals.OBJECTIVE, List.of(ExperimentsPackage.Literals.OBJECTIVE__MEASURE),
            ExperimentsPackage.Literals.QUANTITY_CLAUSE,
                    List.of(ExperimentsPackage.Literals.QUANTITY_CLAUSE__QUANTITY));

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
        } else if (member instanceof Fixture fixture) {
            return Optional.of("set " + Spelling.of(fixture.getDecision().getPath()));
        } else if (member instanceof Sampling || member instanceof Search) {
            return Optional.of("sample or search");
        } else if (KEYS.containsKey(member.eClass())) {
            return Optional.of(KEYS.get(member.eClass()).stream()
                    .map(feature -> Spelling.of(member, feature))
                    .collect(Collectors.joining("; ", member.eClass().getName() + " ", "")));
        } else if (member instanceof Handler) {
            return Optional.of(member.eClass().getName());
        }
        boolean onlyOnce = member instanceof Import
                || member instanceof Endpoint
                || member instanceof ComponentReference
                || member instanceof Variant;
        return onlyOnce ? Optional.of(code(part)) : Optional.empty();
    }

    /** Whether a part is about something, such as a name or a port, that stays while the rest of it is edited. */
    boolean isKeyOf(Part part) {
        return exclusive && !key.equals(code(part));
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
