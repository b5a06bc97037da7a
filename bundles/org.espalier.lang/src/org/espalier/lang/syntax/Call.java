package org.espalier.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.xtext.AbstractRule;

/** A grammar rule begun at one token. All readings of the text that begin it there share it, and are its callers. */
final class Call {

    private final AbstractRule rule;
    private final int origin;
    private final List<Step> callers = new ArrayList<>(1);

    Call(AbstractRule rule, int origin) {
        this.rule = rule;
        this.origin = origin;
    }

    AbstractRule rule() {
        return rule;
    }

    /** The index of the rule's first token. */
    int origin() {
        return origin;
    }

    List<Step> callers() {
        return callers;
    }

    void addCaller(Step caller) {
        callers.add(caller);
    }

    boolean isRoot() {
        return callers.isEmpty();
    }

    /** The call around this one in the first of the readings. */
    Call parent() {
        return callers.get(0).call();
    }
}
