package org.espalier.lang.formatting;

/** What a token does, as far as the space around it is concerned. */
enum Role {
    /** A name or a literal. */
    OPERAND,
    /** A keyword that introduces what follows it. */
    WORD,
    /** The {@code else} between two blocks. */
    BLOCK_ELSE,
    /** An operator, an arrow, or the {@code then} and {@code else} of an expression. */
    INFIX,
    RANGE,
    SIGN,
    DOT,
    COMMA,
    SEMICOLON,
    COLON,
    /** The question mark of an optional type. */
    SUFFIX,
    /** A parenthesis, a square bracket, or the brace of a set or a map. */
    OPEN,
    CLOSE,
    TYPE_OPEN,
    TYPE_CLOSE,
    BLOCK_OPEN,
    BLOCK_CLOSE;

    boolean opens() {
        return this == OPEN || this == TYPE_OPEN || this == BLOCK_OPEN;
    }

    boolean closes() {
        return this == CLOSE || this == TYPE_CLOSE || this == BLOCK_CLOSE;
    }

    /** Whether the token stands directly against whatever is before it. */
    boolean clingsToPrevious() {
        return switch (this) {
            case COMMA, SEMICOLON, COLON, SUFFIX, CLOSE, TYPE_CLOSE -> true;
            default -> false;
        };
    }
}
