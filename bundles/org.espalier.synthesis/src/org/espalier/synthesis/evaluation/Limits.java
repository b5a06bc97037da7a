package org.espalier.synthesis.evaluation;

/** Bounds the work on one expression, so that a slip in a rule cannot hang the editor. */
final class Limits {
    static final int MOST_VALUES = 1_000_000;
    static final long MOST_STEPS = 20_000_000;
    static final int DEEPEST_CALLS = 100;

    /** Thrown where the expression is not at hand. The evaluator adds it. */
    static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private Limits() {}

    static void requireFewValues(double count) {
        if (count > MOST_VALUES) {
            throw new Exceeded();
        }
    }
}
