package org.espalier.lang.structure;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.EcoreUtil2;
import org.espalier.lang.types.Parts;
import org.espalier.lang.types.Type;
import org.espalier.model.experiments.Clause;
import org.espalier.model.experiments.Experiment;
import org.espalier.model.experiments.Factor;
import org.espalier.model.experiments.Observation;
import org.espalier.model.experiments.Quantity;
import org.espalier.model.experiments.QuantityClause;
import org.espalier.model.experiments.Study;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.ses.AttachedVariable;
import org.espalier.model.ses.PartPath;

/** Questions about the clauses of experiments and tests. */
public final class Studies {
    private Studies() {}

    public static <T extends Clause> List<T> clauses(Study study, Class<T> kind) {
        return EcoreUtil2.typeSelect(study.getClauses(), kind);
    }

    public static <T extends Clause> Optional<T> clause(Study study, Class<T> kind) {
        return clauses(study, kind).stream().findFirst();
    }

    public static Optional<QuantityClause> quantity(Study study, Quantity quantity) {
        return clauses(study, QuantityClause.class).stream()
                .filter(clause -> clause.getQuantity() == quantity)
                .findFirst();
    }

    /** Whether a factor takes any real between two ends. */
    public static boolean isContinuous(Factor factor) {
        return factor.getLow() != null
                && factor.getStep() == null
                && Parts.typeOf(factor.getPath()).equals(Type.REAL);
    }

    /** Whether an observation only notes that a message came, whatever its value. */
    public static boolean countsMessages(Observation observation) {
        return Set.of("count", "rate")
                .contains(observation.getStatistic().getTarget().getName());
    }

    /** The experiment's own parameters and the root entity's variables that code uses during a run. */
    public static List<Parameter> variablesOfRuns(Experiment experiment) {
        return Ancestors.within(experiment, NameExpression.class).stream()
                .filter(name -> Stage.of(name).equals(Optional.of(Stage.DURING_RUN)))
                .map(NameExpression::getTarget)
                .filter(target -> target instanceof AttachedVariable
                        || target instanceof Parameter && target.eContainer() == experiment)
                .map(Parameter.class::cast)
                .distinct()
                .toList();
    }

    /** The paths that an experiment varies or sets. */
    public static List<PartPath> settingsOf(Experiment experiment) {
        return Ancestors.within(experiment, PartPath.class).stream()
                .filter(path -> !Paths.leadsToPort(path))
                .toList();
    }
}
