package org.espalier.synthesis;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Paths;
import org.espalier.lang.structure.Studies;
import org.espalier.lang.structure.Wording;
import org.espalier.model.experiments.Experiment;
import org.espalier.model.experiments.Observation;
import org.espalier.model.experiments.Quantity;
import org.espalier.model.experiments.Sampling;
import org.espalier.model.experiments.Search;
import org.espalier.model.expressions.Parameter;
import org.espalier.synthesis.evaluation.Environment;
import org.espalier.synthesis.evaluation.Evaluator;
import org.espalier.synthesis.logic.Condition;
import org.espalier.synthesis.logic.Design;
import org.espalier.synthesis.unfolding.Axis;

/** The values of an experiment's clauses. Those that may depend on the design are asked of a {@link Candidate}. */
public final class Plan {
    public static final int MOST_RUNS = 10_000_000;
    private static final double USUAL_CONFIDENCE = 0.95;
    private static final int SMALLEST_POPULATION = 4;

    private final ModelBase base;
    private final DesignSpace space;
    private final Experiment experiment;
    private final Quantities fixed;

    private Plan(DesignSpace space, ModelBase base) {
        this.base = base;
        this.space = space;
        this.experiment = (Experiment) space.owner();
        this.fixed = new Quantities(
                experiment,
                Evaluator.ofAllDesigns(),
                Environment.of(space.tree().root(), Condition.TRUE));
    }

    /** Throws for what would stop the study from starting, or fail every run. */
    public static Plan verified(DesignSpace space, ModelBase base) {
        if (space.count().signum() == 0) {
            throw space.explainEmptiness(base);
        }
        Plan plan = new Plan(space, base);
        plan.verify();
        return plan;
    }

    /** Whether the experiment itself varies or sets one of its parameters. */
    public static boolean isSetByClause(Parameter parameter, Experiment experiment) {
        return Studies.settingsOf(experiment).stream()
                .anyMatch(path -> Paths.last(path).getTarget() == parameter);
    }

    public ModelBase base() {
        return base;
    }

    public DesignSpace space() {
        return space;
    }

    public Experiment experiment() {
        return experiment;
    }

    public int replications() {
        return (int) fixed.whole(
                        Quantity.REPLICATIONS,
                        count -> count >= 1 && count <= MOST_RUNS,
                        "a number from 1 to " + MOST_RUNS)
                .orElse(1);
    }

    public long seed() {
        return fixed.whole(Quantity.SEED, seed -> true, "").orElse(0);
    }

    public double confidence() {
        return fixed.real(Quantity.CONFIDENCE, level -> level > 0 && level < 1, "a level between 0 and 1, such as 0.95")
                .orElse(USUAL_CONFIDENCE);
    }

    /** The number of designs to sample, or a search's budget; empty for a full sweep. */
    public OptionalInt designLimit() {
        int most = MOST_RUNS / replications();
        return Studies.clause(experiment, Sampling.class)
                .map(Sampling::getCount)
                .or(() -> Studies.clause(experiment, Search.class).map(Search::getBudget))
                .map(count -> OptionalInt.of((int) fixed.whole(
                        count, value -> value >= 1 && value <= most, "this needs a number from 1 to " + most)))
                .orElse(OptionalInt.empty());
    }

    public OptionalInt population() {
        return Studies.clause(experiment, Search.class)
                .map(Search::getPopulation)
                .map(size -> OptionalInt.of((int) fixed.whole(
                        size,
                        value -> value >= SMALLEST_POPULATION && value <= MOST_RUNS,
                        "a population needs at least " + SMALLEST_POPULATION + " designs")))
                .orElse(OptionalInt.empty());
    }

    /** The share that a {@code quantile} asks for; 0 for other statistics. */
    public double shareOf(Observation observation) {
        return observation.getStatistic().getArguments().stream()
                .mapToDouble(share -> fixed.real(
                        share.getValue(), value -> value >= 0 && value <= 1, "a quantile needs a share from 0 to 1"))
                .sum();
    }

    public int continuousFactors() {
        return (int) space.tree().axes().stream().filter(Axis::isContinuous).count();
    }

    private void verify() {
        confidence();
        seed();
        population();
        Ancestors.within(experiment, Observation.class).forEach(this::shareOf);
        List<Parameter> unset = space.tree().unsetVariables();
        if (!unset.isEmpty()) {
            throw new SynthesisException(
                    experiment.getSubject(),
                    "nothing gives a value to "
                            + Wording.list(
                                    unset.stream().map(Parameter::getName).toList()) + "; use 'set' or 'vary'");
        }
        space.requireBound(experiment.getSubject());
        if (designLimit().isEmpty()
                && space.count().multiply(BigInteger.valueOf(replications())).compareTo(BigInteger.valueOf(MOST_RUNS))
                        > 0) {
            throw new SynthesisException(
                    experiment,
                    space.count() + " designs make over " + MOST_RUNS
                            + " runs; use 'sample' or 'search', or prune first");
        }
        double[] middles = new double[continuousFactors()];
        Arrays.fill(middles, 0.5);
        Candidate first = new Candidate(
                this, new Design(space.list().findFirst().orElseThrow().codes(), middles));
        first.rehearse();
    }
}
