package org.espalier.interchange.xmi;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Reads the references of any element alike, whether they hold one value or many. */
final class Features {
    private Features() {}

    static List<EObject> elements(EObject owner, EStructuralFeature reference) {
        if (owner.eGet(reference) instanceof List<?> many) {
            return many.stream().map(EObject.class::cast).toList();
        }
        return Stream.ofNullable((EObject) owner.eGet(reference)).toList();
    }
}
