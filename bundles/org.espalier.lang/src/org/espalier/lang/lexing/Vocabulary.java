package org.espalier.lang.lexing;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.espalier.lang.services.DevsGrammarAccess;

/** The keywords and symbols of the language, read from the grammar. */
@Singleton
public final class Vocabulary {

    private final Set<String> spellings;
    private final Set<String> softKeywords;
    private final Set<String> statementWords;
    private final Set<String> assignmentOperators;
    private final int longestSymbol;

    @Inject
    Vocabulary(DevsGrammarAccess grammar, TokenTypes types) {
        spellings = types.spellings();
        softKeywords = keywordsOf(grammar.getNameRule());
        statementWords = keywordsOf(grammar.getStatementWordRule());
        assignmentOperators = keywordsOf(grammar.getAssignmentOperatorRule());
        int longest = 0;
        for (String spelling : spellings) {
            if (!Character.isLetter(spelling.charAt(0))) {
                longest = Math.max(longest, spelling.length());
            }
        }
        longestSymbol = longest;
    }

    /** Every keyword and symbol. */
    public Set<String> spellings() {
        return spellings;
    }

    /** The keywords that may also be names. */
    public Set<String> softKeywords() {
        return softKeywords;
    }

    /** The soft keywords that open a statement. */
    public Set<String> statementWords() {
        return statementWords;
    }

    public Set<String> assignmentOperators() {
        return assignmentOperators;
    }

    public boolean canBeName(Lexeme lexeme) {
        return lexeme.terminal() == Terminal.ID || softKeywords.contains(lexeme.text());
    }

    int longestSymbol() {
        return longestSymbol;
    }

    private static Set<String> keywordsOf(AbstractRule rule) {
        Set<String> keywords = new HashSet<>();
        for (Keyword keyword : GrammarUtil.containedKeywords(rule)) {
            keywords.add(keyword.getValue());
        }
        for (RuleCall call : GrammarUtil.containedRuleCalls(rule)) {
            if (GrammarUtil.isDatatypeRule(call.getRule())) {
                keywords.addAll(keywordsOf(call.getRule()));
            }
        }
        return Collections.unmodifiableSet(keywords);
    }
}
