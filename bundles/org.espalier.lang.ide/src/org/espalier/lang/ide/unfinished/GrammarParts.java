package org.espalier.lang.ide.unfinished;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.espalier.lang.DevsStandaloneSetup;
import org.espalier.lang.lexing.Lexeme;
import org.espalier.lang.lexing.Terminal;
import org.espalier.lang.services.DevsGrammarAccess;

/** Questions about Xtext's model of the grammar. */
final class GrammarParts {
    static final DevsGrammarAccess ACCESS = DevsStandaloneSetup.injector().getInstance(DevsGrammarAccess.class);

    /** The rules for names count as one token, or each would add a reading for every soft keyword. */
    private static final Map<AbstractRule, Set<String>> KEYWORDS_AS_NAMES =
            Maps.toMap(List.of(ACCESS.getNameRule(), ACCESS.getPlainNameRule()), GrammarParts::keywordsOf);

    private GrammarParts() {}

    static boolean isName(AbstractElement element) {
        return element instanceof RuleCall call && KEYWORDS_AS_NAMES.containsKey(call.getRule());
    }

    /** Whether a keyword, a name or a terminal rule takes a token. */
    static boolean takes(AbstractElement element, Lexeme token) {
        if (element instanceof Keyword keyword) {
            return token.is(keyword.getValue());
        }
        AbstractRule rule = ((RuleCall) element).getRule();
        return isName(element)
                ? token.terminal() == Terminal.ID || KEYWORDS_AS_NAMES.get(rule).contains(token.text())
                : rule.getName().equals(token.terminal().ruleName());
    }

    private static Set<String> keywordsOf(AbstractRule rule) {
        Stream<String> called = GrammarUtil.containedRuleCalls(rule).stream()
                .filter(call -> call.getRule() instanceof ParserRule)
                .flatMap(call -> keywordsOf(call.getRule()).stream());
        return Stream.concat(GrammarUtil.containedKeywords(rule).stream().map(Keyword::getValue), called)
                .collect(Collectors.toSet());
    }
}
