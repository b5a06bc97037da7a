package org.espalier.lang.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.validation.Check;
import org.espalier.lang.prelude.Prelude;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Dependencies;
import org.espalier.lang.structure.Stage;
import org.espalier.lang.structure.Studies;
import org.espalier.lang.structure.Wording;
import org.espalier.lang.types.Parts;
import org.espalier.lang.types.Types;
import org.espalier.model.devs.Port;
import org.espalier.model.experiments.Clause;
import org.espalier.model.experiments.Experiment;
import org.espalier.model.experiments.Factor;
import org.espalier.model.experiments.Fixture;
import org.espalier.model.experiments.Measure;
import org.espalier.model.experiments.Objective;
import org.espalier.model.experiments.Observation;
import org.espalier.model.experiments.Quantity;
import org.espalier.model.experiments.QuantityClause;
import org.espalier.model.experiments.Sampling;
import org.espalier.model.experiments.Search;
import org.espalier.model.experiments.StopCondition;
import org.espalier.model.experiments.Study;
import org.espalier.model.expressions.Case;
import org.espalier.model.expressions.Function;
import org.espalier.model.expressions.Invocation;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.ses.PartPath;

/** The clauses of experiments. What needs their values is checked when the designs are worked out. */
public class ExperimentValidator extends TopicValidator {
    @Check
    public void statesEachClauseOnce(Study study) {
        Set<String> seen = new HashSet<>();
        for (Clause clause : study.getClauses()) {
            onceOnly(clause)
                    .filter(name -> !seen.add(name))
                    .ifPresent(name -> errorAtKeyword(clause, name + " is already given"));
        }
    }

    @Check
    public void isComplete(Experiment experiment) {
        List<Measure> measures = Studies.clauses(experiment, Measure.class);
        if (measures.isEmpty()) {
            errorAtName(
                    experiment, Wording.quoted(experiment) + " needs a measure, as in 'measure served: count on done'");
        }
        Optional<Search> search = Studies.clause(experiment, Search.class);
        if (search.isPresent() && Studies.clauses(experiment, Objective.class).isEmpty()) {
            errorAtKeyword(search.get(), "a search needs 'minimize' or 'maximize'");
        }
        Optional<Sampling> sampling = Studies.clause(experiment, Sampling.class);
        if (search.isPresent() && sampling.isPresent()) {
            errorAtKeyword(sampling.get(), "an experiment samples or searches, not both");
        }
        for (Factor factor : Studies.clauses(experiment, Factor.class)) {
            if (Studies.isContinuous(factor) && search.isEmpty() && sampling.isEmpty()) {
                errorAtKeyword(factor, "this has endlessly many values; give it a 'step', or use 'sample' or 'search'");
            }
        }
        Studies.quantity(experiment, Quantity.TOLERANCE)
                .ifPresent(clause -> errorAtKeyword(clause, "'within' belongs to tests"));
    }

    @Check
    public void hidesNothing(Experiment experiment) {
        Set<String> members = Parts.membersOf(Parts.of(experiment.getSubject())).stream()
                .filter(member -> !(member instanceof Port))
                .map(NamedElement::getName)
                .collect(Collectors.toSet());
        for (Parameter parameter : experiment.getParameters()) {
            if (members.contains(parameter.getName())) {
                errorAtName(
                        parameter,
                        Wording.quoted(experiment.getSubject().getTarget()) + " has its own "
                                + Wording.quoted(parameter));
            }
        }
        Set<String> varied = Stream.concat(
                        experiment.getParameters().stream(),
                        Parts.membersOf(Parts.of(experiment.getSubject())).stream()
                                .filter(Stage.BEFORE_RUN::knows))
                .map(NamedElement::getName)
                .collect(Collectors.toSet());
        for (Measure measure : Studies.clauses(experiment, Measure.class)) {
            if (varied.contains(measure.getName())) {
                errorAtName(measure, Wording.quoted(measure) + " already names a parameter or a choice");
            }
        }
    }

    @Check
    public void drawsNoNumbers(Experiment experiment) {
        for (Invocation call : Ancestors.within(experiment, Invocation.class)) {
            if (call.getTarget() instanceof Function function
                    && (Prelude.RANDOM.declares(function) || Dependencies.needComponent(function))) {
                errorAt(
                        call,
                        "an experiment cannot draw random numbers or log; its model can, and 'sample' draws designs");
            }
        }
    }

    @Check
    public void fitsItsStatistic(Observation observation) {
        if (!(observation.getStatistic().getTarget() instanceof Case statistic) || statistic.eIsProxy()) {
            return;
        }
        String name = Wording.quoted(statistic);
        PartPath port = observation.getPort();
        if (Studies.countsMessages(observation)) {
            if (port == null || observation.getValue() != null || observation.isOverTime()) {
                errorAtKeyword(
                        observation,
                        name + " counts messages, as in '" + statistic.getName() + " on done(job) when job.size > 1'");
            }
        } else if (observation.getValue() == null && (port == null || !Types.isMeasurable(Parts.typeOf(port)))) {
            errorAtKeyword(
                    observation,
                    name + " needs a number; say which with 'of', as in '" + statistic.getName()
                            + " of job.size on done(job)'");
        }
    }

    @Check
    public void usesKnownMeasure(NameExpression name) {
        if (!(name.getTarget() instanceof Measure used) || used.getFormula() == null) {
            return;
        }
        Clause user = Ancestors.nearest(name, Clause.class).orElseThrow();
        List<Clause> clauses = ((Study) user.eContainer()).getClauses();
        if (user instanceof StopCondition) {
            errorAt(name, Wording.quoted(used) + " is a formula, which is only known after the run");
        } else if (user instanceof Measure && clauses.indexOf(used) > clauses.indexOf(user)) {
            errorAt(name, "a formula can only use the formulas above it");
        }
    }

    private static Optional<String> onceOnly(Clause clause) {
        if (clause instanceof Measure measure) {
            return Optional.of("the measure " + Wording.quoted(measure));
        }
        if (clause instanceof Objective objective) {
            return Optional.ofNullable(objective.getMeasure().getName()).map(name -> "a goal for '" + name + "'");
        }
        if (clause instanceof Factor
                || clause instanceof Fixture fixture && !fixture.getDecision().isAmong()) {
            return Optional.of("a value for '"
                    + Wording.tokens(Ancestors.within(clause, PartPath.class).get(0)) + "'");
        }
        if (clause instanceof QuantityClause given) {
            return Optional.of("'" + given.getQuantity() + "'");
        }
        return clause instanceof Sampling || clause instanceof Search
                ? Optional.of(clause instanceof Search ? "'search'" : "'sample'")
                : Optional.empty();
    }
}
