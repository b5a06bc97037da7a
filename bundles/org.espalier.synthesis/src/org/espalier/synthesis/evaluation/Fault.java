package org.espalier.synthesis.evaluation;

import org.eclipse.emf.ecore.EObject;
import org.espalier.synthesis.logic.Condition;

/** An error, such as a division by zero, that counts only if the rules allow a design that meets its condition. */
public record Fault(Condition condition, EObject element, String message) {}
