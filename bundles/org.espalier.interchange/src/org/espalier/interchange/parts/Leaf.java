package org.espalier.interchange.parts;

import java.util.regex.Pattern;

/** One token of a text. */
record Leaf(Kind kind, String text, int offset) {
    private static final Pattern SPACES = Pattern.compile("\\s+");

    enum Kind {
        /** A keyword or punctuation. */
        SYNTAX,
        /** A name or a literal. */
        TERM,
        COMMENT,
        SPACE
    }

    int end() {
        return offset + text.length();
    }

    boolean isCode() {
        return kind == Kind.SYNTAX || kind == Kind.TERM;
    }

    int lineBreaks() {
        return kind == Kind.SPACE ? Margins.lineBreaks(text) : 0;
    }

    /** The text without what indenting or converting line ends would change. */
    String essence() {
        return isCode() ? text : SPACES.matcher(text).replaceAll(" ").strip();
    }
}
