package org.espalier.interchange.xmi;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;

/** Finds what the children of a changed element were before. Tools need not keep any identifiers for that. */
final class Counterparts {
    /** What kin have in common, the closest first. */
    private static final List<Function<EObject, String>> KINSHIPS = List.of(
            Likeness.SPELLING::outlineOf,
            element -> element.eClass().getName() + " " + Likeness.nameOf(element),
            element -> element.eClass().getName());

    private Counterparts() {}

    /** The closest kin are paired first, each in their order. */
    static Map<EObject, EObject> of(List<EObject> children, List<EObject> before) {
        Map<EObject, EObject> pairs = new HashMap<>();
        Set<EObject> free = new LinkedHashSet<>(before);
        for (Function<EObject, String> kinship : KINSHIPS) {
            Map<String, Deque<EObject>> waiting =
                    free.stream().collect(Collectors.groupingBy(kinship, Collectors.toCollection(ArrayDeque::new)));
            for (EObject child : children) {
                if (!pairs.containsKey(child)) {
                    Optional.ofNullable(waiting.get(kinship.apply(child)))
                            .map(Deque::poll)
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
