package org.espalier.lang.syntax;

import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.espalier.lang.lexing.Lexeme;

/** A place in the grammar, within one call of its rule. */
record Step(AbstractElement element, Call call) {

    boolean matches(Lexeme token) {
        return element instanceof Keyword keyword
                ? token.is(keyword.getValue())
                : element instanceof RuleCall terminal
                        && terminal.getRule().getName().equals(token.terminal().ruleName());
    }

    boolean isPartOfName() {
        return GrammarUtil.isDatatypeRule(call.rule());
    }

    /** Whether the parser only tries this step out, as it does with type arguments after {@code a <}. */
    boolean isSpeculative() {
        return Sequences.outwards(element).anyMatch(AbstractElement::isPredicated);
    }
}
