package org.espalier.synthesis.evaluation;

/** What an expression comes to, across all designs at once. */
public sealed interface Outcome permits Cases, Series, Total {
    /** Each value that it may have as a whole. */
    Cases cases();
}
