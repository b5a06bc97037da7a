package org.espalier.interchange.fcl;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.espalier.interchange.importing.Draft;

/** The tokens of an FCL file, to be taken one by one. */
final class Tokens {
    private static final Pattern LEXEME = Pattern.compile(
            "(?<skipped>[\\s\\p{Z}\\x1A]+|(?://|#)[^\\r\\n]*|/\\*.*?\\*/|\\(\\*.*?\\*\\))"
                    + "|(?<unclosed>[/(]\\*)"
                    + "|(?<number>[-+]?(?:\\d+(?:\\.(?!\\.)\\d*)?|\\.\\d+)(?:[eE][-+]?\\d+)?(?![\\p{L}_\\d])|[-+]inf\\b)"
                    + "|(?<word>[\\p{L}\\p{M}\\p{Nd}_]+)"
                    + "|:=|\\.\\.|.",
            Pattern.DOTALL);
    private static final Pattern LINE_BREAK = Pattern.compile("\\r\\n?|\\n");

    private final Deque<Token> rest = new ArrayDeque<>();

    Tokens(String text) {
        int line = 1;
        int lineStart = 0;
        for (Matcher lexeme = LEXEME.matcher(text); lexeme.find(); ) {
            Draft.Origin origin = new Draft.Origin(line, lexeme.start() - lineStart + 1);
            if (lexeme.group("unclosed") != null) {
                throw new FclException(origin, "this comment is not closed");
            }
            if (lexeme.group("skipped") == null) {
                rest.add(new Token(kindOf(lexeme), lexeme.group(), origin));
            }
            for (Matcher lineBreak = LINE_BREAK.matcher(lexeme.group()); lineBreak.find(); line++) {
                lineStart = lexeme.start() + lineBreak.end();
            }
        }
        rest.add(new Token(Token.Kind.END, "", new Draft.Origin(line, text.length() - lineStart + 1)));
    }

    Token peek() {
        return rest.element();
    }

    Token next() {
        return peek().kind() == Token.Kind.END ? peek() : rest.remove();
    }

    /** Takes the next token if it is this one. */
    boolean skip(String keyword) {
        return peek().is(keyword) && rest.remove() != null;
    }

    Token expect(String keyword) {
        if (!peek().is(keyword)) {
            throw peek().unexpected("'" + keyword + "'");
        }
        return next();
    }

    Token word(String role) {
        if (peek().kind() != Token.Kind.WORD) {
            throw peek().unexpected(role);
        }
        return next();
    }

    boolean atNumber() {
        return peek().kind() == Token.Kind.NUMBER || peek().is("inf");
    }

    double number() {
        if (!atNumber()) {
            throw peek().unexpected("a number");
        }
        return Double.parseDouble(next().keyword().replace("INF", "Infinity"));
    }

    private static Token.Kind kindOf(Matcher lexeme) {
        if (lexeme.group("number") != null) {
            return Token.Kind.NUMBER;
        }
        return lexeme.group("word") != null ? Token.Kind.WORD : Token.Kind.SYMBOL;
    }
}
