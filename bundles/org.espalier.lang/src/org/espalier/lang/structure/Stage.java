package org.espalier.lang.structure;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.prelude.StudyWord;
import org.espalier.model.devs.Component;
import org.espalier.model.experiments.Clause;
import org.espalier.model.experiments.Cue;
import org.espalier.model.experiments.Experiment;
import org.espalier.model.experiments.Measure;
import org.espalier.model.experiments.Observation;
import org.espalier.model.experiments.Requirement;
import org.espalier.model.experiments.StopCondition;
import org.espalier.model.expressions.AssertStatement;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.ses.AttachedVariable;
import org.espalier.model.ses.Rule;
import org.espalier.model.ses.Specialization;

/** When code that looks into a model is worked out, which says what it can know of the model. */
public enum Stage {
    /** In rules and in the clauses that shape a study: choices and variables. */
    BEFORE_RUN,
    /** In observations, stop conditions and a test's timed assertions: the state. */
    DURING_RUN,
    /** In formulas and requirements: what was known before the run, and the measures. */
    AFTER_RUN;

    /** Empty for code that does not look into a model. */
    public static Optional<Stage> of(EObject code) {
        EObject outer = Ancestors.nearest(
                        code,
                        each -> each instanceof Observation
                                || each instanceof AssertStatement
                                || each instanceof Clause
                                || each instanceof Rule)
                .orElse(null);
        if (outer instanceof Observation observation) {
            return Ancestors.encloses(observation.getStatistic(), code) ? Optional.empty() : Optional.of(DURING_RUN);
        }
        if (outer instanceof StopCondition || isStateCheck(outer)) {
            return Optional.of(DURING_RUN);
        }
        if (outer instanceof Measure || outer instanceof Requirement) {
            return Optional.of(AFTER_RUN);
        }
        return outer instanceof Rule || outer instanceof Clause && outer.eContainer() instanceof Experiment
                ? Optional.of(BEFORE_RUN)
                : Optional.empty();
    }

    /** Whether an element is an assertion that waits for its time in a test. */
    public static boolean isStateCheck(EObject element) {
        return element instanceof AssertStatement
                && Ancestors.nearest(element, Cue.class).isPresent();
    }

    /** Whether code at this stage can read a member of a model. */
    public boolean knows(NamedElement member) {
        if (member instanceof Component component) {
            return this == DURING_RUN
                    || component.isOptional()
                    || Entities.of(component).isPresent();
        }
        boolean chosen =
                member instanceof AttachedVariable || member instanceof Specialization || StudyWord.ASPECT.is(member);
        return this == DURING_RUN ? !chosen : chosen || member instanceof Parameter;
    }
}
