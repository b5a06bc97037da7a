package org.espalier.synthesis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.espalier.lang.structure.Studies;
import org.espalier.model.experiments.Filter;
import org.espalier.model.experiments.Measure;
import org.espalier.model.experiments.Requirement;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.Parameter;
import org.espalier.synthesis.evaluation.Cases;
import org.espalier.synthesis.evaluation.Environment;
import org.espalier.synthesis.evaluation.Evaluator;
import org.espalier.synthesis.logic.Condition;
import org.espalier.synthesis.logic.Design;
import org.espalier.synthesis.unfolding.Axis;
import org.espalier.synthesis.values.Operations;
import org.espalier.synthesis.values.Value;

/** One design of an experiment, and what the experiment's expressions come to for it. Not safe for concurrent use. */
public final class Candidate {
    private final Plan plan;
    private final Design design;
    private final Evaluator evaluator;
    private final Environment root;

    /** A continuous factor that the design has no use for is put at its low end, so that equal designs are equal. */
    public Candidate(Plan plan, Design drawn) {
        this.plan = plan;
        Evaluator undecided = Evaluator.of(drawn);
        List<Axis> continuous =
                plan.space().tree().axes().stream().filter(Axis::isContinuous).toList();
        this.design = new Design(
                drawn.codes(),
                IntStream.range(0, continuous.size())
                        .mapToDouble(i ->
                                undecided.decide(continuous.get(i).applies()) == Condition.TRUE ? drawn.shares()[i] : 0)
                        .toArray());
        this.evaluator = Evaluator.of(design);
        this.root = Environment.of(plan.space().tree().root(), Condition.TRUE);
    }

    public Design design() {
        return design;
    }

    public boolean passesFilters() {
        return Studies.clauses(plan.experiment(), Filter.class).stream()
                .allMatch(filter -> evaluator.truth(filter.getCondition(), root) == Condition.TRUE);
    }

    /** The value of each factor and choice that the design has, by path. */
    public Map<String, Value> coordinates() {
        Map<String, Value> values = new LinkedHashMap<>(plan.space().choicesOf(design));
        for (Axis axis : plan.space().tree().axes()) {
            axis.evaluate(evaluator).certain().ifPresent(value -> values.put(axis.name(), value));
        }
        return values;
    }

    /** What the compiled experiment reads: the design's settings, and the variables that its observations use. */
    public Map<String, Value> settings() {
        Map<String, Value> settings = plan.space().settingsOf(design);
        for (Parameter variable : Studies.variablesOfRuns(plan.experiment())) {
            root.self()
                    .orElseThrow()
                    .member(variable, evaluator)
                    .cases()
                    .certain()
                    .ifPresent(value -> settings.put(variable.getName(), value));
        }
        return settings;
    }

    public Map<String, Value> innerValues() {
        return plan.space().tree().innerValues(evaluator);
    }

    public RunTerms terms() {
        return RunTerms.of(plan.experiment(), evaluator, root);
    }

    /** Fills in the formulas among a run's measures. One that has no value, or divides by zero, is NaN. */
    public void complete(double[] values) {
        List<Measure> measures = Studies.clauses(plan.experiment(), Measure.class);
        for (int i = 0; i < values.length; i++) {
            Expression formula = measures.get(i).getFormula();
            if (formula != null) {
                values[i] = attempt(formula, values).map(Candidate::numberOf).orElse(Double.NaN);
            }
        }
    }

    /** How many of the requirements these means of the measures fail. */
    public int violations(double[] means) {
        return (int) Studies.clauses(plan.experiment(), Requirement.class).stream()
                .filter(requirement ->
                        !attempt(requirement.getCondition(), means).equals(Optional.of(Value.Truth.TRUE)))
                .count();
    }

    /** Works everything out once, to find what can never be. */
    void rehearse() {
        coordinates();
        if (passesFilters()) {
            settings();
            innerValues();
            terms();
        }
        double[] values =
                new double[Studies.clauses(plan.experiment(), Measure.class).size()];
        Arrays.fill(values, 1);
        complete(values);
        violations(values);
    }

    private Optional<Value> attempt(Expression expression, double[] values) {
        List<Measure> measures = Studies.clauses(plan.experiment(), Measure.class);
        Environment at = root;
        for (int i = 0; i < values.length; i++) {
            Cases value = Double.isNaN(values[i]) ? Cases.NONE : Cases.of(new Value.Real(values[i]));
            at = at.with(measures.get(i), unused -> value);
        }
        return evaluator.attempt(expression, at);
    }

    private static double numberOf(Value value) {
        return value instanceof Value.Truth truth ? (truth.value() ? 1 : 0) : Operations.real(value);
    }
}
