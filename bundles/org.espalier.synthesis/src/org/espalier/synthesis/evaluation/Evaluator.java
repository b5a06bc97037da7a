package org.espalier.synthesis.evaluation;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.espalier.engine.ModelException;
import org.espalier.lang.structure.Wording;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Type.Kind;
import org.espalier.lang.types.Types;
import org.espalier.lang.types.Typing;
import org.espalier.model.expressions.BraceLiteral;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.IndexExpression;
import org.espalier.model.expressions.Invocation;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.RangeExpression;
import org.espalier.synthesis.SynthesisException;
import org.espalier.synthesis.logic.Choice;
import org.espalier.synthesis.logic.Condition;
import org.espalier.synthesis.logic.Design;
import org.espalier.synthesis.values.Operations;
import org.espalier.synthesis.values.Value;

/**
 * Works out the expressions that shape designs, for all designs at once or for one. It runs no Java code of a model,
 * draws no random numbers, and always ends.
 */
public final class Evaluator {
    private final Optional<Design> design;
    private final Map<Condition, Boolean> truths = new HashMap<>();
    private final Map<Definition, Outcome> known = new HashMap<>();
    private final Set<Definition> underWay = new HashSet<>();
    private final List<Fault> faults = new ArrayList<>();
    private final Invocations invocations = new Invocations(this);
    private long steps;
    private boolean lenient;

    private Evaluator(Optional<Design> design) {
        this.design = design;
    }

    public static Evaluator ofAllDesigns() {
        return new Evaluator(Optional.empty());
    }

    /** Its outcomes are certain or empty, and a fault is thrown at once. */
    public static Evaluator of(Design design) {
        return new Evaluator(Optional.of(design));
    }

    /** The value of an expression that depends on no design. */
    public static Value constant(Expression expression, Type wanted) {
        return ofAllDesigns().certain(expression, wanted, Environment.EMPTY);
    }

    public Optional<Design> design() {
        return design;
    }

    public List<Fault> faults() {
        return faults;
    }

    /** The condition, or for one design whether it holds. */
    public Condition decide(Condition condition) {
        return design.isEmpty() || condition == Condition.TRUE
                ? condition
                : Condition.of(condition.holds(design.get().codes(), truths));
    }

    public Cases valueOf(Choice choice) {
        if (design.isPresent()) {
            return design.get().valueOf(choice).map(Cases::of).orElse(Cases.NONE);
        }
        Cases.Builder options = new Cases.Builder();
        for (int code = 0; code < choice.options().size(); code++) {
            options.add(choice.options().get(code), choice.is(code));
        }
        return options.build();
    }

    /** Works a definition out once. The element is blamed if it needs itself. */
    public Outcome valueOf(Definition definition, NamedElement named) {
        if (!known.containsKey(definition)) {
            if (!underWay.add(definition)) {
                throw new SynthesisException(named, "the value of " + Wording.quoted(named) + " depends on itself");
            }
            try {
                known.put(definition, definition.evaluate(this));
            } finally {
                underWay.remove(definition);
            }
        }
        return known.get(definition);
    }

    public Condition truth(Expression condition, Environment at) {
        return evaluate(condition, at).cases().isTrue();
    }

    public Value certain(Expression expression, Type wanted, Environment at) {
        int before = faults.size();
        return cases(expression, wanted, at)
                .certain()
                .orElseThrow(() -> faults.size() > before
                        ? new SynthesisException(
                                faults.get(before).element(), faults.get(before).message())
                        : new SynthesisException(
                                expression,
                                design.isPresent()
                                        ? "this design has no such part"
                                        : "this must be the same for all designs"));
    }

    /** For one design: the value, unless working it out fails or needs something that is not there. */
    public Optional<Value> attempt(Expression expression, Environment at) {
        lenient = true;
        steps = 0;
        try {
            return bounded(expression, () -> evaluate(expression, at).cases()).certain();
        } finally {
            lenient = false;
        }
    }

    public Cases cases(Expression expression, Type wanted, Environment at) {
        return bounded(expression, () -> evaluate(expression, wanted, at).cases());
    }

    /** The values of a list, a set or a range, each widened to a type. */
    public Series series(Expression values, Type element, Environment at) {
        Type own = Types.elementOf(Typing.of(values).typeOf(values)).orElseThrow();
        Outcome all = values instanceof BraceLiteral set
                ? new Series(set.getEntries().stream()
                        .map(entry -> cases(entry.getKey(), own, at))
                        .toList())
                : evaluate(values, at);
        return new Series(Series.of(all).elements().stream()
                .map(each -> each.map(value -> Operations.convert(value, own, element, values)))
                .toList());
    }

    public Outcome evaluate(Expression expression, Type wanted, Environment at) {
        Outcome outcome = evaluate(expression, at);
        Type own = Typing.of(expression).typeOf(expression);
        return own.equals(wanted) || outcome instanceof Series && wanted.kind() != Kind.OPTIONAL
                ? outcome
                : outcome.cases().map(value -> Operations.convert(value, own, wanted, expression));
    }

    public Outcome evaluate(Expression expression, Environment at) {
        if (++steps > Limits.MOST_STEPS) {
            throw new SynthesisException(expression, "this takes too long to work out before a run");
        }
        return bounded(expression, () -> compute(expression, at));
    }

    public void fail(Condition condition, EObject element, String message) {
        Condition decided = decide(condition);
        if (lenient) {
            return;
        }
        if (decided == Condition.TRUE && design.isPresent()) {
            throw new SynthesisException(element, message);
        }
        if (decided != Condition.FALSE) {
            faults.add(new Fault(decided, element, message));
        }
    }

    /** Applies a function to each combination of the operands' values. */
    Cases combine(
            List<Cases> operands,
            Expression origin,
            Environment at,
            BiFunction<List<Value>, Environment, Cases> function) {
        Limits.requireFewValues(operands.stream()
                .mapToDouble(operand -> operand.byValue().size())
                .reduce(1, (a, b) -> a * b));
        Cases.Builder results = new Cases.Builder();
        List<List<Value>> values = operands.stream()
                .map(operand -> List.copyOf(operand.byValue().keySet()))
                .toList();
        for (List<Value> combination : Lists.cartesianProduct(values)) {
            Condition condition = Condition.TRUE;
            for (int i = 0; i < combination.size(); i++) {
                condition = condition.and(operands.get(i).is(combination.get(i)));
            }
            steps++;
            try {
                results.addAll(
                        condition == Condition.FALSE
                                ? Cases.NONE
                                : function.apply(List.copyOf(combination), at.when(condition)),
                        condition);
            } catch (ModelException e) {
                fail(at.guard().and(condition), origin, e.getMessage());
            }
        }
        return results.build();
    }

    Cases calculate(List<Cases> operands, Expression origin, Environment at, Function<List<Value>, Value> function) {
        return combine(operands, origin, at, (values, unused) -> Cases.of(function.apply(values)));
    }

    private static <T> T bounded(Expression expression, Supplier<T> work) {
        try {
            return work.get();
        } catch (ModelException e) {
            throw new SynthesisException(expression, e.getMessage());
        } catch (Limits.Exceeded e) {
            throw new SynthesisException(
                    expression,
                    "this has over " + Limits.MOST_VALUES + " possible values, which is too many to work out");
        }
    }

    private Outcome compute(Expression expression, Environment at) {
        if (expression instanceof Invocation use) {
            return invocations.evaluate(use, at);
        }
        if (expression instanceof IndexExpression element) {
            return invocations.element(element, at);
        }
        if (expression instanceof RangeExpression range) {
            return Series.range(
                    cases(range.getStart(), Type.INT, at), cases(range.getEnd(), Type.INT, at), !range.isExclusive());
        }
        return new Formulas(this, at).evaluate(expression);
    }
}
