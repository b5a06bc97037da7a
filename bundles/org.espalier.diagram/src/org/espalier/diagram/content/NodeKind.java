package org.espalier.diagram.content;

/** What a node stands for. */
public enum NodeKind {
    /** The frame around a whole diagram. */
    MODEL,
    ATOMIC,
    COUPLED,
    /** A component that is an entity, a pruning, an architecture or a fuzzy rule base. */
    DESIGN,
    INPUT,
    OUTPUT,
    VARIABLE,
    /** Where the arrow to the first phase begins. */
    START,
    /** Where the transitions begin that are written at model level. */
    ANY_PHASE,
    PHASE,
    ENTITY,
    /** A component of an aspect that is no entity, and so leaves nothing to choose. */
    LEAF,
    ASPECT,
    SPECIALIZATION,
    LAYER,
    CLUSTER,
    PROCESSOR,
    CONTROLLER,
    MEMORY,
    NETWORK;

    public boolean isPort() {
        return this == INPUT || this == OUTPUT;
    }

    /** Whether it has a place of its own, rather than one on its parent's border or in its heading. */
    public boolean isFree() {
        return !isPort() && this != VARIABLE;
    }
}
