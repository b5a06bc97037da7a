package org.espalier.compiler.text;

import java.util.ArrayList;
import java.util.List;

/** Breaks long lines of Java for readers. */
final class Wrapping {
    private static final int WIDTH = 120;
    private static final String CONTINUATION = "        ";

    private Wrapping() {}

    /** Breaks after commas and semicolons, and before operators, where brackets are least deep. */
    static List<String> wrap(String line) {
        String code = line.stripLeading();
        String indent = line.substring(0, line.length() - code.length());
        if (code.startsWith("/*") || code.startsWith("*")) {
            return List.of(line);
        }
        List<String> lines = new ArrayList<>();
        String margin = indent;
        while (margin.length() + code.length() > WIDTH) {
            int space = bestBreak(code, WIDTH - margin.length());
            if (space < 0) {
                break;
            }
            lines.add(margin + code.substring(0, space));
            code = code.substring(space + 1);
            margin = indent + CONTINUATION;
        }
        lines.add(margin + code);
        return lines;
    }

    private static int bestBreak(String code, int room) {
        int best = -1;
        int bestDepth = Integer.MAX_VALUE;
        int depth = 0;
        boolean inText = false;
        for (int i = 1; i < code.length() - 1 && (i <= room || best < 0); i++) {
            char c = code.charAt(i - 1);
            if (c == '\\') {
                i++;
            } else if (c == '"') {
                inText = !inText;
            } else if (!inText) {
                depth += "({".indexOf(c) >= 0 ? 1 : ")}".indexOf(c) >= 0 ? -1 : 0;
            }
            boolean breakable =
                    ",;=".indexOf(c) >= 0 || "?:&|+".indexOf(code.charAt(Math.min(i + 1, code.length() - 1))) >= 0;
            if (!inText
                    && i < code.length()
                    && code.charAt(i) == ' '
                    && breakable
                    && (depth <= bestDepth || best < room / 3)) {
                best = i;
                bestDepth = depth;
            }
        }
        return best;
    }
}
