package org.espalier.diagram.content;

/** What an edge stands for. */
public enum EdgeKind {
    COUPLING,
    /** From a port to a component that its messages add or remove. */
    CHANGE,
    START,
    INTERNAL,
    EXTERNAL,
    CONFLUENT,
    /** From an entity to an aspect: a single line. */
    ASPECT,
    /** From an entity to a specialization: a double line. */
    SPECIALIZATION,
    /** From an aspect to a family of components: a triple line. */
    MULTI_ASPECT,
    /** From an aspect to one component, or from a specialization to a variant. */
    MEMBER,
    /** From a network to a part that it joins. */
    LINK
}
