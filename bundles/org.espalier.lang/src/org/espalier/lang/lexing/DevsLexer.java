package org.espalier.lang.lexing;

import com.google.inject.Inject;
import java.util.Iterator;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.espalier.lang.parser.antlr.internal.InternalDevsLexer;

/**
 * The parser's lexer. It takes its tokens from {@link Scanner}, because ANTLR 3's rules cannot give back the point in
 * {@code 1..n}, ask for a Unicode category, or look at a token's neighbours as {@link ContextRules} does.
 */
public final class DevsLexer extends InternalDevsLexer {

    private final Vocabulary vocabulary;
    private final TokenTypes types;
    private Iterator<Lexeme> lexemes;

    @Inject
    DevsLexer(Vocabulary vocabulary, TokenTypes types) {
        super(null);
        this.vocabulary = vocabulary;
        this.types = types;
    }

    @Override
    public void reset() {
        super.reset();
        lexemes = null;
    }

    @Override
    public Token nextToken() {
        if (lexemes == null) {
            String rest = input.index() < input.size() ? input.substring(input.index(), input.size() - 1) : "";
            lexemes = Scanner.scan(rest, vocabulary).iterator();
        }
        if (!lexemes.hasNext()) {
            return Token.EOF_TOKEN;
        }
        Lexeme lexeme = lexemes.next();
        int start = input.index();
        int end = start + lexeme.text().length();
        Token token = new CommonToken(input, types.of(lexeme), Token.DEFAULT_CHANNEL, start, end - 1);
        token.setLine(input.getLine());
        token.setCharPositionInLine(input.getCharPositionInLine());
        input.seek(end);
        return token;
    }
}
