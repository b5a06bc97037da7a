package org.espalier.synthesis;

import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.DoublePredicate;
import java.util.function.LongPredicate;
import org.espalier.lang.structure.Studies;
import org.espalier.lang.types.Type;
import org.espalier.model.experiments.Quantity;
import org.espalier.model.experiments.Study;
import org.espalier.model.expressions.Expression;
import org.espalier.synthesis.evaluation.Environment;
import org.espalier.synthesis.evaluation.Evaluator;
import org.espalier.synthesis.values.Operations;
import org.espalier.synthesis.values.Value;

/** Reads the numbers in a study's clauses, and refuses those that are out of range. */
record Quantities(Study study, Evaluator evaluator, Environment at) {
    OptionalDouble real(Quantity quantity, DoublePredicate valid, String wanted) {
        return Studies.quantity(study, quantity)
                .map(clause -> OptionalDouble.of(real(clause.getValue(), valid, "'" + quantity + "' needs " + wanted)))
                .orElse(OptionalDouble.empty());
    }

    OptionalLong whole(Quantity quantity, LongPredicate valid, String wanted) {
        return Studies.quantity(study, quantity)
                .map(clause -> OptionalLong.of(whole(clause.getValue(), valid, "'" + quantity + "' needs " + wanted)))
                .orElse(OptionalLong.empty());
    }

    double real(Expression expression, DoublePredicate valid, String complaint) {
        Value value = evaluator.certain(expression, Type.REAL, at);
        if (!valid.test(Operations.real(value))) {
            throw new SynthesisException(expression, complaint + ", but this is " + value.source());
        }
        return Operations.real(value);
    }

    long whole(Expression expression, LongPredicate valid, String complaint) {
        long value = ((Value.Whole) evaluator.certain(expression, Type.INT, at)).value();
        if (!valid.test(value)) {
            throw new SynthesisException(expression, complaint + ", but this is " + value);
        }
        return value;
    }
}
