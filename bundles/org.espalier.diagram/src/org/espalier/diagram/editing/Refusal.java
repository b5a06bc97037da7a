package org.espalier.diagram.editing;

import org.eclipse.emf.ecore.EObject;

/** Ends an operation that cannot be done. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refusal(String reason) {
        super(reason, null, false, false);
    }

    /** Gives the element as what it must be. */
    static <T extends EObject> T unless(Class<T> kind, EObject element, String reason) {
        if (!kind.isInstance(element)) {
            throw new Refusal(reason);
        }
        return kind.cast(element);
    }
}
