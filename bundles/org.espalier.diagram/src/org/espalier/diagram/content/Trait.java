package org.espalier.diagram.content;

/** What sets an item apart from others of its kind. */
public enum Trait {
    /** It stands for any number of copies. */
    STACKED,
    /** It is optional, stands in a branch, or only comes about during a run. */
    CONDITIONAL,
    /** A coupled component that shows its inside. */
    EXPANDED,
    /** A phase without a time advance. */
    PASSIVE,
    /** A pruning leaves no alternative to it. */
    CHOSEN,
    /** None of a pruning's designs has it. */
    EXCLUDED
}
