package org.espalier.compiler.text;

import java.util.ArrayList;
import java.util.List;

/** Short stand-ins for long code. Without them, each link of a chain would copy the code of all the others. */
public final class Abbreviations {
    private static final int LONGEST = 500;

    // Literals escapes these characters, so a user's text cannot hold them.
    private static final char OPEN = '\u0003';
    private static final char CLOSE = '\u0004';

    private final List<String> pieces = new ArrayList<>();

    /** Parentheses around all of the code stay outside, where the caller can still drop them. */
    public String shorten(String code, boolean inParentheses) {
        if (code.length() <= LONGEST) {
            return code;
        }
        pieces.add(inParentheses ? code.substring(1, code.length() - 1) : code);
        String standIn = OPEN + Integer.toString(pieces.size() - 1) + CLOSE;
        return inParentheses ? "(" + standIn + ")" : standIn;
    }

    String expand(String code) {
        StringBuilder out = new StringBuilder();
        expand(code, out);
        return out.toString();
    }

    private void expand(String code, StringBuilder out) {
        int copied = 0;
        for (int open = code.indexOf(OPEN); open >= 0; open = code.indexOf(OPEN, copied)) {
            int close = code.indexOf(CLOSE, open);
            out.append(code, copied, open);
            expand(pieces.get(Integer.parseInt(code.substring(open + 1, close))), out);
            copied = close + 1;
        }
        out.append(code, copied, code.length());
    }
}
