package org.espalier.lang.ide.colouring;

/** The kinds of text that an editor sets apart. A theme gives each its colour. */
public enum Style {
    KEYWORD,
    NUMBER,
    TEXT,
    COMMENT,
    DOC_COMMENT
}
