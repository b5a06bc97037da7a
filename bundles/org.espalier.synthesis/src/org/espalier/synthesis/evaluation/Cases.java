package org.espalier.synthesis.evaluation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.espalier.synthesis.logic.Condition;
import org.espalier.synthesis.values.Value;

/**
 * Values, each with the condition under which it is the one. The conditions exclude one another. Where none holds,
 * the design has no such thing.
 */
public record Cases(Map<Value, Condition> byValue) implements Outcome {
    public static final Cases NONE = new Cases(Map.of());

    /** Gathers cases, joining those with the same value. */
    public static final class Builder {
        private final Map<Value, List<Condition>> conditions = new LinkedHashMap<>();

        public Builder add(Value value, Condition condition) {
            if (condition != Condition.FALSE) {
                conditions.computeIfAbsent(value, unused -> new ArrayList<>()).add(condition);
            }
            return this;
        }

        public Builder addAll(Cases cases, Condition condition) {
            cases.byValue.forEach((value, own) -> add(value, condition.and(own)));
            return this;
        }

        public Cases build() {
            Map<Value, Condition> joined = new LinkedHashMap<>();
            conditions.forEach((value, all) -> joined.put(value, all.size() == 1 ? all.get(0) : Condition.any(all)));
            return new Cases(joined);
        }
    }

    public static Cases of(Value value) {
        return new Cases(Map.of(value, Condition.TRUE));
    }

    public static Cases truth(Condition condition) {
        return either(condition, Value.Truth.TRUE, Value.Truth.FALSE);
    }

    public static Cases either(Condition condition, Value whenTrue, Value whenFalse) {
        return new Builder()
                .add(whenTrue, condition)
                .add(whenFalse, condition.not())
                .build();
    }

    @Override
    public Cases cases() {
        return this;
    }

    public Condition is(Value value) {
        return byValue.getOrDefault(value, Condition.FALSE);
    }

    public Condition isTrue() {
        return is(Value.Truth.TRUE);
    }

    public Condition exists() {
        return Condition.any(byValue.values());
    }

    /** The condition that it equals another of the same type. */
    public Condition equalTo(Cases other) {
        return Condition.any(byValue.entrySet().stream()
                .map(own -> own.getValue().and(other.is(own.getKey())))
                .toList());
    }

    public Cases map(UnaryOperator<Value> change) {
        Builder changed = new Builder();
        byValue.forEach((value, condition) -> changed.add(change.apply(value), condition));
        return changed.build();
    }

    /** Its value, if that does not depend on the design. */
    public Optional<Value> certain() {
        return byValue.size() == 1 && byValue.containsValue(Condition.TRUE)
                ? Optional.of(byValue.keySet().iterator().next())
                : Optional.empty();
    }
}
