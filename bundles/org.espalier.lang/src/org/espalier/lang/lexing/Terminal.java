package org.espalier.lang.lexing;

import org.espalier.lang.lexing.Token.Kind;

/** The sorts of lexeme, each with the terminal rule that the parser receives it as. */
public enum Terminal {
    KEYWORD(Kind.KEYWORD, ""),
    SYMBOL(Kind.SYMBOL, ""),
    ID(Kind.NAME, "ID"),
    INT(Kind.NUMBER, "INT"),
    REAL(Kind.NUMBER, "REAL"),
    STRING(Kind.TEXT, "STRING"),
    LINE_COMMENT(Kind.COMMENT, "SL_COMMENT"),
    BLOCK_COMMENT(Kind.COMMENT, "ML_COMMENT"),
    DOC_COMMENT(Kind.DOC_COMMENT, "ML_COMMENT"),
    SPACE(Kind.SPACE, "WS"),
    UNCLOSED_STRING(Kind.TEXT, "ANY_OTHER"),
    UNCLOSED_COMMENT(Kind.COMMENT, "ANY_OTHER"),
    TOO_DEEP_BRACKET(Kind.INVALID, "ANY_OTHER"),
    STRAY(Kind.INVALID, "ANY_OTHER");

    private final Kind kind;
    private final String ruleName;

    Terminal(Kind kind, String ruleName) {
        this.kind = kind;
        this.ruleName = ruleName;
    }

    public Kind kind() {
        return kind;
    }

    /** The name of the grammar's terminal rule; empty for what the grammar spells out. */
    public String ruleName() {
        return ruleName;
    }

    /** Whether the grammar spells such a lexeme out, so that its text identifies it. */
    public boolean isSpelled() {
        return this == KEYWORD || this == SYMBOL;
    }

    public boolean isComment() {
        return this == LINE_COMMENT || this == BLOCK_COMMENT || this == DOC_COMMENT;
    }

    /** Whether the parser skips such a lexeme. */
    public boolean isHidden() {
        return this == SPACE || isComment();
    }
}
