package org.espalier.synthesis.unfolding;

import org.eclipse.emf.ecore.EObject;
import org.espalier.model.experiments.Experiment;
import org.espalier.model.expressions.Declaration;
import org.espalier.synthesis.evaluation.Cases;
import org.espalier.synthesis.evaluation.Definition;
import org.espalier.synthesis.evaluation.Evaluator;
import org.espalier.synthesis.evaluation.Outcome;
import org.espalier.synthesis.evaluation.Series;
import org.espalier.synthesis.logic.Condition;

/**
 * What a decision, a factor or an argument asks of the things that its path leads to.
 *
 * @param owner the pruning or the experiment that makes it
 * @param value for {@code among}, a {@link Series} of the values that stay
 */
record Demand(EObject source, Declaration owner, Address path, boolean among, Definition value) {
    /** An experiment replaces what its subject decides, and applies only where a design has the part. */
    boolean isExperimental() {
        return owner instanceof Experiment;
    }

    /** The condition that something with these values does as asked. */
    Condition isMetBy(Cases actual, Evaluator evaluator) {
        Outcome wanted = value.evaluate(evaluator);
        return among ? Series.of(wanted).contains(actual) : actual.equalTo(wanted.cases());
    }
}
