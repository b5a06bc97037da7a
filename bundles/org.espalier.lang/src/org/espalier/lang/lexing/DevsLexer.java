package org.espalier.lang.lexing;

import com.google.inject.Inject;
import org.antlr.runtime.Token;
import org.espalier.lang.parser.antlr.internal.InternalDevsLexer;

/**
 * The parser's lexer. It takes its tokens from {@link Scanner}, because ANTLR 3's rules cannot give back the point in
 * {@code 1..n}, ask for a Unicode category, or look at a token's neighbours as {@link ContextRules} does.
 */
public final class DevsLexer extends InternalDevsLexer {

    private final Vocabulary vocabulary;
    private final TokenTypes types;
    private TokenFeed feed;

    @Inject
    DevsLexer(Vocabulary vocabulary, TokenTypes types) {
        super(null);
        this.vocabulary = vocabulary;
        this.types = types;
    }

    @Override
    public void reset() {
        super.reset();
        feed = null;
    }

    @Override
    public Token nextToken() {
        if (feed == null) {
            feed = new TokenFeed(input, vocabulary, types);
        }
        return feed.next();
    }
}
