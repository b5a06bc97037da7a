package org.espalier.lang.syntax;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.espalier.lang.lexing.Lexeme;
import org.espalier.lang.lexing.Terminal;
import org.espalier.lang.lexing.Vocabulary;

/** Recognizes habits from other languages and from word processors, and says what to write instead. */
final class Hints {

    private static final Set<String> FOREIGN_PAIRS = Set.of("&&", "||", "++", "--");
    private static final String STRAIGHT_QUOTES = "write a text between straight double quotes, as in \"text\"";
    private static final String CONDITIONAL = "as an expression, write 'if condition then a else b'";

    private static final Map<String, String> BY_SPELLING = Map.ofEntries(
            Map.entry("&&", "write 'and' instead"),
            Map.entry("&", "write 'and' instead"),
            Map.entry("||", "write 'or' instead"),
            Map.entry("|", "write 'or' instead"),
            Map.entry("!", "write 'not' instead"),
            Map.entry("++", "write '+= 1' instead"),
            Map.entry("--", "write '-= 1' instead"),
            Map.entry("#", "a comment begins with '//'"),
            Map.entry("'", STRAIGHT_QUOTES),
            Map.entry("`", STRAIGHT_QUOTES),
            Map.entry("\u00D7", "write '*' instead"),
            Map.entry("\u00F7", "write '/' instead"),
            Map.entry("\u2013", "write '-' instead"),
            Map.entry("\u2212", "write '-' instead"),
            Map.entry("\u2192", "write '->' instead"),
            Map.entry("\u2260", "write '!=' instead"),
            Map.entry("\u2264", "write '<=' instead"),
            Map.entry("\u2265", "write '>=' instead"));

    private final Outline outline;
    private final Vocabulary vocabulary;

    Hints(Outline outline, Vocabulary vocabulary) {
        this.outline = outline;
        this.vocabulary = vocabulary;
    }

    /** The token at an index, together with its neighbour if the modeler meant the two as one operator. */
    Lexeme foundAt(int index) {
        for (int first = index - 1; first <= index; first++) {
            String pair = outline.token(first).text() + outline.token(first + 1).text();
            if (outline.touchesPrevious(first + 1) && FOREIGN_PAIRS.contains(pair)) {
                return new Lexeme(Terminal.STRAY, pair, outline.token(first).offset());
            }
        }
        return outline.token(index);
    }

    Optional<String> hintAt(int index, Expectations expectations) {
        if (index == outline.size()) {
            return Optional.empty();
        }
        return bySpelling(foundAt(index).text())
                .or(() -> aboutExpression(index, expectations))
                .or(() -> aboutWord(index, expectations));
    }

    private static Optional<String> bySpelling(String found) {
        boolean smartQuote = found.matches("[\\p{Pi}\\p{Pf}\u201A\u201E]");
        return smartQuote ? Optional.of(STRAIGHT_QUOTES) : Optional.ofNullable(BY_SPELLING.get(found));
    }

    private Optional<String> aboutExpression(int index, Expectations expectations) {
        Lexeme found = outline.token(index);
        if (found.is("=") && expectations.allows("==")) {
            return Optional.of("write '==' to compare");
        }
        if (found.is("{") && expectations.allows("then") || found.is("?") && expectations.allows("==")) {
            return Optional.of(CONDITIONAL);
        }
        if (found.is(".")
                        && outline.touchesPrevious(index + 1)
                        && outline.token(index + 1).terminal() == Terminal.INT
                || outline.token(index - 1).is(".") && outline.token(index - 2).terminal() == Terminal.INT) {
            return Optional.of("a real has digits on both sides of its point, as in '0.5' and '2.0'");
        }
        return Optional.empty();
    }

    private Optional<String> aboutWord(int index, Expectations expectations) {
        Lexeme found = outline.token(index);
        List<String> required = expectations.required();
        boolean wantsName = required.contains(Expectations.NAME)
                || required.contains(Expectations.PARAMETER)
                || required.contains(Expectations.CASE);
        if (isReserved(found) && wantsName) {
            return Optional.of(reserved(found));
        }
        if (found.is("=") && isReserved(outline.token(index - 1))) {
            return Optional.of(reserved(outline.token(index - 1)));
        }
        if (found.is("import") || found.is("package")) {
            return Optional.of("a file has its package first, then its imports, then its declarations");
        }
        return followsElif(index) ? Optional.of("write 'else if' instead of 'elif'") : Optional.empty();
    }

    /** The grammar reads {@code elif} as a statement of its own, and fails only later on its line. */
    private boolean followsElif(int index) {
        int word = index;
        while (!outline.beginsLine(word) && !outline.token(word - 1).is("}")) {
            word--;
        }
        return outline.token(word - 1).is("}")
                && "elif".equals(outline.token(word).text());
    }

    private boolean isReserved(Lexeme token) {
        return token.terminal() == Terminal.KEYWORD && !vocabulary.canBeName(token);
    }

    private static String reserved(Lexeme word) {
        return "'" + word.text() + "' is a reserved word and cannot be a name";
    }
}
