package org.espalier.lang.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.espalier.model.NestedElement;
import org.espalier.model.devs.DevsFile;

/** Questions about where an element stands in its file. */
public final class Ancestors {
    private Ancestors() {}

    /** The nearest element of a type that is, or encloses, the given one. */
    public static <T extends EObject> Optional<T> nearest(EObject element, Class<T> type) {
        return nearest(element, type::isInstance).map(type::cast);
    }

    /** The same for several types. The test must go by the class alone. */
    public static Optional<EObject> nearest(EObject element, Predicate<EObject> isSought) {
        return element == null || isSought.test(element)
                ? Optional.ofNullable(element)
                : below(element, isSought).map(EObject::eContainer);
    }

    /** The child, on the way to an element, of its nearest container that passes such a test. */
    public static Optional<EObject> below(EObject element, Predicate<EObject> isSought) {
        return Optional.ofNullable(NestedElement.below(element, isSought));
    }

    /** The containers of an element that are of a type, the outermost first. */
    public static <T extends EObject> List<T> around(EObject element, Class<T> type) {
        List<T> found = new ArrayList<>();
        for (Optional<T> outer = nearest(element.eContainer(), type);
                outer.isPresent();
                outer = nearest(outer.get().eContainer(), type)) {
            found.add(0, outer.get());
        }
        return found;
    }

    public static DevsFile fileOf(EObject element) {
        return nearest(element, DevsFile.class).orElseThrow();
    }

    public static boolean encloses(EObject outer, EObject inner) {
        EObject candidate = outer == null ? null : inner;
        while (candidate != null && candidate != outer) {
            candidate = nearest(candidate.eContainer(), outer.getClass()).orElse(null);
        }
        return candidate != null;
    }

    /** An element and all that it contains, as far as they are of a type. */
    public static <T extends EObject> List<T> within(EObject root, Class<T> type) {
        return root == null ? List.of() : EcoreUtil2.eAllOfType(root, type);
    }
}
