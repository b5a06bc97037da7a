package org.espalier.lang.lexing;

import java.util.ArrayList;
import java.util.List;

/** Cuts text into lexemes. It never fails, and the lexemes put together are the text. */
public final class Scanner {

    /** How deep brackets may nest. The parser recurses, and must not run out of stack. */
    public static final int MAX_NESTING = 100;

    private static final int END = -1;
    private static final int BYTE_ORDER_MARK = 0xFEFF;

    private final String text;
    private final Vocabulary vocabulary;
    private int position;

    private Scanner(String text, Vocabulary vocabulary) {
        this.text = text;
        this.vocabulary = vocabulary;
    }

    public static List<Lexeme> scan(String text, Vocabulary vocabulary) {
        return ContextRules.apply(new Scanner(text, vocabulary).longestMatches(), vocabulary);
    }

    private List<Lexeme> longestMatches() {
        List<Lexeme> lexemes = new ArrayList<>();
        while (position < text.length()) {
            int start = position;
            Terminal terminal = next();
            String spelling = text.substring(start, position);
            boolean keyword = terminal == Terminal.ID && vocabulary.spellings().contains(spelling);
            lexemes.add(new Lexeme(keyword ? Terminal.KEYWORD : terminal, spelling, start));
        }
        return lexemes;
    }

    private Terminal next() {
        int first = peek(0);
        if (isSpace(first)) {
            return space();
        }
        if (first == '_' || Character.isLetter(first)) {
            return word();
        }
        if (isDigit(first)) {
            return number();
        }
        if (first == '"') {
            return string();
        }
        if (text.startsWith("//", position)) {
            return lineComment();
        }
        return text.startsWith("/*", position) ? blockComment() : symbol();
    }

    private Terminal space() {
        while (isSpace(peek(0))) {
            advance();
        }
        return Terminal.SPACE;
    }

    private Terminal word() {
        while (isNamePart(peek(0))) {
            advance();
        }
        return Terminal.ID;
    }

    /** A point or an exponent belongs to the number only if a digit follows, which frees {@code 1..n}. */
    private Terminal number() {
        skipDigits();
        int integerEnd = position;
        if (peek(0) == '.' && isDigit(peek(1))) {
            position++;
            skipDigits();
        }
        if (peek(0) == 'e' || peek(0) == 'E') {
            int prefix = peek(1) == '+' || peek(1) == '-' ? 2 : 1;
            if (isDigit(peek(prefix))) {
                position += prefix;
                skipDigits();
            }
        }
        return position == integerEnd ? Terminal.INT : Terminal.REAL;
    }

    private void skipDigits() {
        while (isDigit(peek(0)) || peek(0) == '_') {
            position++;
        }
    }

    private Terminal string() {
        position++;
        while (!endsLine(peek(0))) {
            char character = text.charAt(position++);
            if (character == '"') {
                return Terminal.STRING;
            }
            if (character == '\\' && !endsLine(peek(0))) {
                position++;
            }
        }
        return Terminal.UNCLOSED_STRING;
    }

    private Terminal lineComment() {
        while (!endsLine(peek(0))) {
            position++;
        }
        return Terminal.LINE_COMMENT;
    }

    private Terminal blockComment() {
        boolean documentation = peek(2) == '*' && peek(3) != '/';
        int close = text.indexOf("*/", position + 2);
        if (close < 0) {
            position = text.length();
            return Terminal.UNCLOSED_COMMENT;
        }
        position = close + 2;
        return documentation ? Terminal.DOC_COMMENT : Terminal.BLOCK_COMMENT;
    }

    private Terminal symbol() {
        for (int end = Math.min(position + vocabulary.longestSymbol(), text.length()); end > position; end--) {
            if (vocabulary.spellings().contains(text.substring(position, end))) {
                position = end;
                return Terminal.SYMBOL;
            }
        }
        advance();
        return Terminal.STRAY;
    }

    private int peek(int distance) {
        return position + distance < text.length() ? text.codePointAt(position + distance) : END;
    }

    private void advance() {
        position += Character.charCount(peek(0));
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    private static boolean endsLine(int character) {
        return character == '\n' || character == '\r' || character == END;
    }

    private static boolean isSpace(int character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character) || character == BYTE_ORDER_MARK;
    }

    private static boolean isNamePart(int character) {
        int category = Character.getType(character);
        return character == '_'
                || Character.isLetterOrDigit(character)
                || category == Character.NON_SPACING_MARK
                || category == Character.COMBINING_SPACING_MARK
                || category == Character.ENCLOSING_MARK;
    }
}
