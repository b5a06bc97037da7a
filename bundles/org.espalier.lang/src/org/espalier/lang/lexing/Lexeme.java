package org.espalier.lang.lexing;

/** One unit of scanned text. */
public record Lexeme(Terminal terminal, String text, int offset) {

    /** The offset just after the lexeme. */
    public int end() {
        return offset + text.length();
    }

    /** Whether this is the given keyword or symbol. */
    public boolean is(String spelling) {
        return terminal.isSpelled() && text.equals(spelling);
    }

    public boolean isOpeningBracket() {
        return is("(") || is("[") || is("{");
    }

    public boolean isClosingBracket() {
        return is(")") || is("]") || is("}");
    }
}
