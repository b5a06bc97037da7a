package org.espalier.lang.structure;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;

/** Questions about where an element stands in its file. */
public final class Ancestors {
    private Ancestors() {}

    /** The nearest element of a type that is, or encloses, the given one. */
    public static <T extends EObject> Optional<T> nearest(EObject element, Class<T> type) {
        return Optional.ofNullable(EcoreUtil2.getContainerOfType(element, type));
    }

    public static boolean encloses(EObject outer, EObject inner) {
        return outer != null && EcoreUtil.isAncestor(outer, inner);
    }

    /** An element and all that it contains, as far as they are of a type. */
    public static <T extends EObject> List<T> within(EObject root, Class<T> type) {
        return root == null ? List.of() : EcoreUtil2.eAllOfType(root, type);
    }
}
