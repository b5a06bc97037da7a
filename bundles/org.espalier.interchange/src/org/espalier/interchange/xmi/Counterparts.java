package org.espalier.interchange.xmi;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.eclipse.emf.ecore.EObject;
import org.espalier.model.expressions.NamedElement;

/** Finds what the children of a changed element were before. Tools need not keep any identifiers for that. */
final class Counterparts {
    private static final List<BiPredicate<EObject, EObject>> KINSHIPS = List.of(
            Likeness.SPELLING::holds,
            (now, old) -> now instanceof NamedElement
                    && now.eClass() == old.eClass()
                    && Likeness.nameOf(now).equals(Likeness.nameOf(old)),
            (now, old) -> now.eClass() == old.eClass());

    private Counterparts() {}

    /** The closest kin are paired first, each in their order. */
    static Map<EObject, EObject> of(List<EObject> children, List<EObject> before) {
        Map<EObject, EObject> pairs = new HashMap<>();
        Set<EObject> free = new LinkedHashSet<>(before);
        for (BiPredicate<EObject, EObject> kin : KINSHIPS) {
            for (EObject child : children) {
                if (!pairs.containsKey(child)) {
                    free.stream()
                            .filter(old -> kin.test(child, old))
                            .findFirst()
                            .ifPresent(old -> {
                                pairs.put(child, old);
                                free.remove(old);
                            });
                }
            }
        }
        return pairs;
    }
}
