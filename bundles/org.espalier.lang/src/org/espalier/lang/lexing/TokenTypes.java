package org.espalier.lang.lexing;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.eclipse.xtext.parser.antlr.TokenTool;

/** The numbers by which the generated parser knows its tokens. */
@Singleton
final class TokenTypes {

    private final Map<String, Integer> bySpelling = new HashMap<>();
    private final Map<String, Integer> byRuleName = new HashMap<>();

    @Inject
    TokenTypes(ITokenDefProvider definitions) {
        for (Map.Entry<Integer, String> entry : definitions.getTokenDefMap().entrySet()) {
            String definition = entry.getValue();
            if (TokenTool.isLexerRule(definition)) {
                byRuleName.put(TokenTool.getLexerRuleName(definition), entry.getKey());
            } else {
                bySpelling.put(definition.substring(1, definition.length() - 1), entry.getKey());
            }
        }
    }

    int of(Lexeme lexeme) {
        Terminal terminal = lexeme.terminal();
        return terminal.isSpelled() ? bySpelling.get(lexeme.text()) : byRuleName.get(terminal.ruleName());
    }

    Set<String> spellings() {
        return Collections.unmodifiableSet(bySpelling.keySet());
    }
}
