package org.espalier.lang.types;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** A complaint of the type checker. The feature narrows down the place, and may be null. */
public record TypeError(EObject element, EStructuralFeature feature, String message) {}
