package org.espalier.lang.lexing;

import java.util.Iterator;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;

/** Hands the scanner's lexemes to an ANTLR parser. Any generated lexer can delegate its {@code nextToken} to one. */
public final class TokenFeed {

    private final CharStream input;
    private final TokenTypes types;
    private final Iterator<Lexeme> lexemes;

    /** Feeds what remains of the input. */
    public TokenFeed(CharStream input, Vocabulary vocabulary, TokenTypes types) {
        this.input = input;
        this.types = types;
        String rest = input.index() < input.size() ? input.substring(input.index(), input.size() - 1) : "";
        lexemes = Scanner.scan(rest, vocabulary).iterator();
    }

    public Token next() {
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
