package org.espalier.lang.lexing;

/** A stretch of model text, classified for colouring. */
public record Token(Kind kind, int offset, int length) {

    /** What a token looks like to a reader. */
    public enum Kind {
        KEYWORD,
        NAME,
        NUMBER,
        TEXT,
        COMMENT,
        DOC_COMMENT,
        SYMBOL,
        SPACE,
        INVALID
    }

    /** The offset just after the token. */
    public int end() {
        return offset + length;
    }
}
