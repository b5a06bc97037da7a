package org.espalier.synthesis.evaluation;

/** A value that is worked out when it is first needed. Most variables never shape a design, and are left to the run. */
@FunctionalInterface
public interface Definition {
    Outcome evaluate(Evaluator evaluator);
}
