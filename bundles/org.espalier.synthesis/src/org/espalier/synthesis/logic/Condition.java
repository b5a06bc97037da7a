package org.espalier.synthesis.logic;

import com.google.common.collect.Iterables;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** A statement about a design's choices. Conditions share their parts, so they compare by identity. */
public final class Condition {
    public static final Condition TRUE = new Condition(Kind.ALL, List.of(), null, 0);
    public static final Condition FALSE = new Condition(Kind.ANY, List.of(), null, 0);

    enum Kind {
        PICK,
        NOT,
        ALL,
        ANY
    }

    final Kind kind;
    final List<Condition> operands;
    final Choice choice;
    final int code;

    /** Something that it implies, if that is known. */
    private final Condition premise;

    private Condition(Kind kind, List<Condition> operands, Choice choice, int code) {
        this.kind = kind;
        this.operands = operands;
        this.choice = choice;
        this.code = code;
        Condition first = operands.isEmpty() ? null : operands.get(0).premise;
        this.premise = switch (kind) {
            case PICK -> choice.premiseOf(code);
            case ALL -> first;
            case ANY -> operands.stream().allMatch(operand -> operand.premise == first) ? first : null;
            case NOT -> null;
        };
    }

    static Condition picking(Choice choice, int code) {
        return new Condition(Kind.PICK, List.of(), choice, code);
    }

    public static Condition of(boolean truth) {
        return truth ? TRUE : FALSE;
    }

    public static Condition all(Collection<Condition> conditions) {
        return join(Kind.ALL, conditions, TRUE, FALSE);
    }

    public static Condition any(Collection<Condition> conditions) {
        return join(Kind.ANY, conditions, FALSE, TRUE);
    }

    public Condition and(Condition other) {
        if (this == TRUE || other == TRUE) {
            return this == TRUE ? other : this;
        }
        if (isWithin(other) || other.isWithin(this)) {
            return isWithin(other) ? this : other;
        }
        boolean rivals = kind == Kind.PICK && other.choice == choice && other.code != code;
        return rivals ? FALSE : all(List.of(this, other));
    }

    /**
     * Whether it plainly implies another, as a pick does the presence of its part. Leaving that other out keeps a sum over
     * some copies from depending on their number, which would multiply its size.
     */
    private boolean isWithin(Condition other) {
        for (Condition known = this; known != null; known = known.premise) {
            if (known == other) {
                return true;
            }
        }
        return false;
    }

    public Condition or(Condition other) {
        return any(List.of(this, other));
    }

    public Condition implies(Condition other) {
        return this == other ? TRUE : not().or(other);
    }

    public Condition not() {
        if (this == TRUE || this == FALSE) {
            return of(this == FALSE);
        }
        return kind == Kind.NOT ? operands.get(0) : new Condition(Kind.NOT, List.of(this), null, 0);
    }

    /** Whether it holds for a design's codes. The map keeps what is found on the way, for further questions. */
    public boolean holds(int[] codes, Map<Condition, Boolean> known) {
        return fold(known, part -> switch (part.kind) {
            case PICK -> codes[part.choice.number()] == part.code;
            case NOT -> !known.get(part.operands.get(0));
            case ALL -> part.operands.stream().allMatch(known::get);
            case ANY -> part.operands.stream().anyMatch(known::get);
        });
    }

    /** Gives each part a result, after its operands. It keeps its own stack, as conditions can be deep. */
    <T> T fold(Map<Condition, T> results, Function<Condition, T> step) {
        Deque<Condition> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            Condition next = pending.element();
            if (!results.containsKey(next)) {
                next.operands.stream()
                        .filter(operand -> !results.containsKey(operand))
                        .forEach(pending::push);
            }
            if (pending.element() == next) {
                pending.pop();
                if (!results.containsKey(next)) {
                    results.put(next, step.apply(next));
                }
            }
        }
        return results.get(this);
    }

    /** Conditions that together say the same, each about as few choices as can be seen at a glance. */
    List<Condition> conjuncts() {
        if (kind == Kind.ALL) {
            return operands.stream()
                    .flatMap(operand -> operand.conjuncts().stream())
                    .toList();
        }
        if (kind == Kind.ANY && operands.size() == 2 && operands.get(1).kind == Kind.ALL) {
            return operands.get(1).conjuncts().stream().map(operands.get(0)::or).toList();
        }
        return List.of(this);
    }

    private static Condition join(Kind kind, Collection<Condition> conditions, Condition neutral, Condition decisive) {
        if (conditions.contains(decisive)) {
            return decisive;
        }
        Set<Condition> operands = new LinkedHashSet<>(conditions);
        operands.remove(neutral);
        return operands.size() > 1
                ? new Condition(kind, List.copyOf(operands), null, 0)
                : Iterables.getFirst(operands, neutral);
    }
}
