package org.espalier.lang.ide.unfinished;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.espalier.lang.lexing.Lexeme;
import org.espalier.lang.syntax.Sequences;

/**
 * All the places in the grammar at which the next token could be read. Each keeps its whole chain of callers, from which
 * {@link Endings} can finish the text. Predicates are ignored, so this accepts a little more than the parser.
 */
final class Readings {
    static final Readings OF_FILE = startOf(GrammarParts.ACCESS.getDevsFileRule());
    static final Readings OF_DECLARATION = startOf(GrammarParts.ACCESS.getDeclarationRule());

    private final List<Reading> next = new ArrayList<>();
    private final Set<Reading> passed = new HashSet<>();
    private final Set<Reading> repeated = new HashSet<>();
    private boolean whole;

    private Readings() {}

    private static Readings startOf(AbstractRule rule) {
        Readings start = new Readings();
        start.enter(new Reading(rule.getAlternatives(), null));
        return start;
    }

    /** The readings once a token has been read at one place. */
    static Readings past(Reading taken) {
        Readings after = new Readings();
        after.leave(taken);
        return after;
    }

    Readings after(Lexeme token) {
        Readings after = new Readings();
        for (Reading reading : next) {
            if (GrammarParts.takes(reading.element(), token)) {
                after.leave(reading);
            }
        }
        return after;
    }

    Readings after(List<Lexeme> tokens) {
        Readings state = this;
        for (Lexeme token : tokens) {
            state = state.after(token);
        }
        return state;
    }

    List<Reading> next() {
        return next;
    }

    /** Whether the text may end here. */
    boolean isWhole() {
        return whole;
    }

    /** Whether the tokens so far are the beginning of a correct text. */
    boolean isViable() {
        return whole || !next.isEmpty();
    }

    private void enter(Reading reading) {
        enterOnce(reading);
        if (GrammarUtil.isOptionalCardinality(reading.element())) {
            goOn(reading);
        }
    }

    private void enterOnce(Reading reading) {
        AbstractElement element = reading.element();
        if (element instanceof RuleCall call
                && !(call.getRule() instanceof TerminalRule)
                && !GrammarParts.isName(call)) {
            enter(new Reading(call.getRule().getAlternatives(), reading.returnPoint()));
        } else if (element instanceof RuleCall || element instanceof Keyword) {
            next.add(reading);
        } else if (element instanceof Action) {
            goOn(reading);
        } else if (element instanceof Group group) {
            enter(new Reading(group.getElements().get(0), reading.caller()));
        } else {
            Sequences.partsOf(element).forEach(part -> enter(new Reading(part, reading.caller())));
        }
    }

    private void leave(Reading reading) {
        if (GrammarUtil.isMultipleCardinality(reading.element()) && repeated.add(reading)) {
            enterOnce(reading);
        }
        goOn(reading);
    }

    private void goOn(Reading reading) {
        if (!passed.add(reading)) {
            return;
        }
        List<AbstractElement> later = Sequences.laterSiblings(reading.element());
        if (!later.isEmpty()) {
            enter(new Reading(later.get(0), reading.caller()));
        } else if (reading.outer() != null) {
            leave(reading.outer());
        } else {
            whole = true;
        }
    }
}
