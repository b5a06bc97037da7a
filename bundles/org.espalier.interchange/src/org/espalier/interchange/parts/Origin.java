package org.espalier.interchange.parts;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Where a part lies in the EMF model.
 *
 * @param feature the feature of the owner that the part gives a value, if any
 * @param element that value, if it is a contained object
 */
public record Origin(EObject owner, Optional<EStructuralFeature> feature, Optional<EObject> element) {

    static Origin syntaxOf(EObject owner) {
        return new Origin(owner, Optional.empty(), Optional.empty());
    }

    static Origin of(EObject element) {
        return new Origin(element.eContainer(), Optional.of(element.eContainingFeature()), Optional.of(element));
    }

    public String featureName() {
        return feature.map(EStructuralFeature::getName).orElse("");
    }
}
