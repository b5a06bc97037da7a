package org.espalier.synthesis.unfolding;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.espalier.lang.structure.Studies;
import org.espalier.lang.types.Parts;
import org.espalier.lang.types.Type;
import org.espalier.model.experiments.Factor;
import org.espalier.model.expressions.Expression;
import org.espalier.synthesis.SynthesisException;
import org.espalier.synthesis.evaluation.Cases;
import org.espalier.synthesis.evaluation.Definition;
import org.espalier.synthesis.evaluation.Environment;
import org.espalier.synthesis.evaluation.Evaluator;
import org.espalier.synthesis.logic.Choice;
import org.espalier.synthesis.logic.Condition;
import org.espalier.synthesis.logic.Design;
import org.espalier.synthesis.values.Operations;
import org.espalier.synthesis.values.Value;

/** A factor of an experiment: a choice of its own or, if it is continuous, one of a design's shares. */
public final class Axis implements Definition {
    private static final int MOST_STEPS = 1_000_000;

    private final Factor factor;
    private final Address path;
    private final int share;
    private final Ledger ledger;
    private final Environment root;
    private final boolean continuous;
    private Choice choice;
    private Condition applies = Condition.TRUE;

    Axis(Factor factor, Address path, int share, Ledger ledger, Environment root) {
        this.factor = factor;
        this.path = path;
        this.share = share;
        this.ledger = ledger;
        this.root = root;
        this.continuous = Studies.isContinuous(factor);
    }

    public String name() {
        return path.toString();
    }

    public boolean isContinuous() {
        return continuous;
    }

    /** The condition that a design has anything for it to set. */
    public Condition applies() {
        return applies;
    }

    public Optional<Choice> choice() {
        return Optional.ofNullable(choice);
    }

    @Override
    public Cases evaluate(Evaluator evaluator) {
        if (!continuous) {
            return evaluator.valueOf(choice(evaluator, Set.of()));
        }
        Design design = evaluator
                .design()
                .orElseThrow(() -> new SynthesisException(
                        factor, "choices or rules depend on '" + path + "', so it needs a 'step' or a list of values"));
        double low = Operations.real(evaluator.certain(factor.getLow(), Type.REAL, root));
        double high = Operations.real(evaluator.certain(factor.getHigh(), Type.REAL, root));
        if (!(low <= high && Double.isFinite(high - low))) {
            throw new SynthesisException(factor, "'from' and 'to' must be finite, and in that order");
        }
        return evaluator.decide(applies) == Condition.TRUE
                ? Cases.of(new Value.Real(low + design.shares()[share] * (high - low)))
                : Cases.NONE;
    }

    /** Takes the values that its targets offer, and the condition that a design has a target. */
    void finish(Evaluator evaluator, Set<Value> offered, Condition hasTarget) {
        applies = hasTarget;
        if (!continuous) {
            ledger.makeWhere(choice(evaluator, offered), hasTarget);
        }
    }

    private Choice choice(Evaluator evaluator, Set<Value> offered) {
        if (choice == null) {
            Type type = Parts.typeOf(factor.getPath());
            Map<Value, Condition> options = new LinkedHashMap<>();
            if (factor.getValues() != null) {
                options.putAll(evaluator.series(factor.getValues(), type, root).offers());
            } else if (factor.getLow() != null) {
                steps(evaluator, type).forEach(value -> options.put(value, Condition.TRUE));
            } else if (offered.isEmpty()) {
                throw new SynthesisException(
                        factor, "'" + path + "' has no domain; give its values with 'in' or 'from'");
            } else {
                offered.forEach(value -> options.put(value, Condition.TRUE));
            }
            choice = ledger.offer(path, factor, options, Optional.empty());
        }
        return choice;
    }

    /** Counts in decimals, so that steps of 0.1 give 0.3 and reach their end. */
    private Stream<Value> steps(Evaluator evaluator, Type type) {
        BigDecimal low = decimal(factor.getLow(), evaluator, type);
        BigDecimal high = decimal(factor.getHigh(), evaluator, type);
        BigDecimal step = factor.getStep() == null ? BigDecimal.ONE : decimal(factor.getStep(), evaluator, type);
        if (step.signum() <= 0 || high.subtract(low).compareTo(step.multiply(BigDecimal.valueOf(MOST_STEPS))) > 0) {
            throw new SynthesisException(
                    factor, "the step must be positive, and give at most " + MOST_STEPS + " values");
        }
        return Stream.iterate(low, value -> value.compareTo(high) <= 0, step::add)
                .map(value -> type.equals(Type.INT)
                        ? new Value.Whole(value.longValue())
                        : new Value.Real(value.doubleValue()));
    }

    private BigDecimal decimal(Expression end, Evaluator evaluator, Type type) {
        Value value = evaluator.certain(end, type, root);
        if (!Double.isFinite(Operations.real(value))) {
            throw new SynthesisException(end, "this must be finite");
        }
        return new BigDecimal(value.source());
    }
}
