package org.espalier.diagram.content;

import org.espalier.model.architectures.Architecture;
import org.espalier.model.devs.AtomicModel;
import org.espalier.model.devs.Composition;
import org.espalier.model.expressions.NamedElement;

/** The four diagrams. */
public enum DiagramKind {
    /** Of a coupled model, or of an aspect. */
    COUPLED,
    ATOMIC,
    /** Of a system entity structure, or of a pruning. */
    SES,
    ARCHITECTURE;

    /** For the element of a {@link Subject}. */
    public static DiagramKind of(NamedElement element) {
        if (element instanceof Composition) {
            return COUPLED;
        }
        if (element instanceof AtomicModel) {
            return ATOMIC;
        }
        return element instanceof Architecture ? ARCHITECTURE : SES;
    }
}
