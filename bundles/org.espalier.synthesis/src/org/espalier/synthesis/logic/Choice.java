package org.espalier.synthesis.logic;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.espalier.synthesis.values.Value;

/**
 * One thing that a design decides. A design gives each choice a code: the position of an option or, where the design
 * has no such part, the code after the last.
 */
public final class Choice {
    private final int number;
    private final String path;
    private final EObject source;
    private final List<Value> options;
    private final Optional<Condition> made;
    private final boolean alwaysMade;
    private final Condition[] conditions;

    /** Takes its position among the choices of its space, the declaration that offers it, and where it is made if that is known yet. */
    public Choice(int number, String path, EObject source, List<Value> options, Optional<Condition> made) {
        this.number = number;
        this.path = path;
        this.source = source;
        this.options = options;
        this.made = made;
        this.alwaysMade = made.equals(Optional.of(Condition.TRUE));
        this.conditions = new Condition[codeCount()];
    }

    public int number() {
        return number;
    }

    /** Such as {@code node[0].speed}. Choices that no design has together may share a path. */
    public String path() {
        return path;
    }

    public EObject source() {
        return source;
    }

    public List<Value> options() {
        return options;
    }

    public int codeCount() {
        return options.size() + (alwaysMade ? 0 : 1);
    }

    public Optional<Value> valueOf(int code) {
        return code < options.size() ? Optional.of(options.get(code)) : Optional.empty();
    }

    public Condition is(int code) {
        if (conditions[code] == null) {
            conditions[code] = codeCount() == 1 ? Condition.TRUE : Condition.picking(this, code);
        }
        return conditions[code];
    }

    public Condition isMade() {
        return alwaysMade ? Condition.TRUE : is(options.size()).not();
    }

    /** What a code implies, or null. */
    Condition premiseOf(int code) {
        return code < options.size() ? made.orElse(null) : null;
    }

    int bitCount() {
        return Integer.SIZE - Integer.numberOfLeadingZeros(codeCount() - 1);
    }
}
