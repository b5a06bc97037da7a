package org.espalier.lang.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.eclipse.xtext.UnorderedGroup;
import org.espalier.lang.lexing.Lexeme;

/**
 * All the ways in which the grammar can read the tokens so far: one state set of an Earley recognizer that runs on
 * Xtext's grammar model. It follows readings that the parser would drop, so it accepts no less. Readings share their calls,
 * which keeps the work polynomial. A prefix never changes once it is made.
 */
final class Prefix {

    private final List<Step> beginning;
    private final List<Step> matched;
    private final int position;
    private final Deque<Step> toEnter = new ArrayDeque<>();
    private final Deque<Step> toLeave = new ArrayDeque<>();
    private final List<Step> entered = new ArrayList<>();
    private final Set<Step> left = new HashSet<>();
    private final Map<AbstractRule, Call> begun = new HashMap<>();
    private final Set<Call> completed = new LinkedHashSet<>();
    private final List<Step> terminals = new ArrayList<>();

    private Prefix(List<Step> beginning, List<Step> matched, int position) {
        this.beginning = beginning;
        this.matched = matched;
        this.position = position;
        toEnter.addAll(beginning);
        toLeave.addAll(matched);
        while (!toEnter.isEmpty() || !toLeave.isEmpty()) {
            if (toEnter.isEmpty()) {
                leave(toLeave.remove());
            } else {
                enter(toEnter.remove());
            }
        }
    }

    /** The state just before a step, with the token of the given index next. */
    static Prefix before(Step step, int position) {
        return new Prefix(List.of(step), List.of(), position);
    }

    /** The same state with another token next. */
    Prefix movedTo(int newPosition) {
        return new Prefix(beginning, matched, newPosition);
    }

    /** The state after one more token, if the grammar allows that token here. */
    Optional<Prefix> after(Lexeme token) {
        List<Step> matches = matches(token);
        return matches.isEmpty() ? Optional.empty() : Optional.of(new Prefix(List.of(), matches, position + 1));
    }

    /** The steps that could take a token next. A keyword with a predicate takes it from all others. */
    List<Step> matches(Lexeme token) {
        List<Step> matches = new ArrayList<>();
        for (Step terminal : terminals) {
            if (terminal.matches(token)) {
                if (terminal.element().isPredicated()) {
                    return List.of(terminal);
                }
                matches.add(terminal);
            }
        }
        return matches;
    }

    /** The index of the next token. */
    int position() {
        return position;
    }

    /** The steps that took the last token. */
    List<Step> matched() {
        return matched;
    }

    /** The steps that may begin with the next token. */
    List<Step> entered() {
        return entered;
    }

    /** The calls that may end here. */
    Set<Call> completed() {
        return completed;
    }

    /** Whether the text may end here. */
    boolean isWhole() {
        return completed.stream().anyMatch(Call::isRoot);
    }

    private void enter(Step step) {
        entered.add(step);
        AbstractElement element = step.element();
        if (element instanceof RuleCall call && !(call.getRule() instanceof TerminalRule)) {
            begin(call.getRule(), step);
        } else if (element instanceof Action) {
            toLeave.add(step);
        } else {
            List<AbstractElement> firstParts = Sequences.partsOf(element);
            firstParts = element instanceof Group ? firstParts.subList(0, 1) : firstParts;
            if (firstParts.isEmpty()) {
                terminals.add(step);
            }
            // Depth first, so that messages list alternatives in the grammar's order.
            for (int index = firstParts.size() - 1; index >= 0; index--) {
                toEnter.push(new Step(firstParts.get(index), step.call()));
            }
        }
        if (GrammarUtil.isOptionalCardinality(element)) {
            toLeave.add(step);
        }
    }

    private void begin(AbstractRule rule, Step caller) {
        Call call = begun.get(rule);
        if (call == null) {
            call = new Call(rule, position);
            begun.put(rule, call);
            toEnter.push(new Step(rule.getAlternatives(), call));
        }
        List<Step> callers = callersFor(rule, caller);
        callers.forEach(call::addCaller);
        if (completed.contains(call)) {
            toLeave.addAll(callers);
        }
    }

    /**
     * A rule that ends in itself, as with {@code else if}, returns straight to where its chain began. Otherwise each
     * link would complete all those before it.
     */
    private List<Step> callersFor(AbstractRule rule, Step caller) {
        if (caller.call().origin() < position && Sequences.endsRule(caller.element())) {
            for (Step step = caller;
                    Sequences.mayEndRule(step.element());
                    step = step.call().callers().get(0)) {
                if (step.call().rule() == rule) {
                    return step.call().callers();
                }
                if (step.call().callers().size() != 1) {
                    break;
                }
            }
        }
        return List.of(caller);
    }

    private void leave(Step step) {
        if (!left.add(step)) {
            return;
        }
        AbstractElement element = step.element();
        if (GrammarUtil.isMultipleCardinality(element) || element instanceof UnorderedGroup) {
            toEnter.add(step);
        }
        List<AbstractElement> later = Sequences.laterSiblings(element);
        if (!later.isEmpty()) {
            toEnter.add(new Step(later.get(0), step.call()));
        } else if (element.eContainer() instanceof AbstractElement outer) {
            toLeave.add(new Step(outer, step.call()));
        } else {
            completed.add(step.call());
            toLeave.addAll(step.call().callers());
        }
    }
}
