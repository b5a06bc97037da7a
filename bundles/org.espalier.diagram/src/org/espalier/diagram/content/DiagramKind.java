package org.espalier.diagram.content;

/** The four diagrams. */
public enum DiagramKind {
    /** Of a coupled model, or of an aspect. */
    COUPLED,
    ATOMIC,
    /** Of a system entity structure, or of a pruning. */
    SES,
    ARCHITECTURE
}
