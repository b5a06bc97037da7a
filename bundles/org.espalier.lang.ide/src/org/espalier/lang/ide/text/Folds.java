package org.espalier.lang.ide.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.espalier.lang.lexing.Lexeme;

/** Finds what can be folded away: brackets, comments and imports that run over several lines. It needs no parse. */
public final class Folds {
    private Folds() {}

    /** Whole lines, from the start of the one that stays visible to the end of the last. At most one begins on a line. */
    public static List<Range> in(String text) {
        List<Range> found = new ArrayList<>();
        Deque<Lexeme> open = new ArrayDeque<>();
        List<Lexeme> imports = new ArrayList<>();
        for (Lexeme lexeme : Words.scan(text)) {
            if (lexeme.isOpeningBracket()) {
                open.push(lexeme);
            } else if (lexeme.isClosingBracket() && !open.isEmpty()) {
                found.add(new Range(open.pop().offset(), lastFolded(text, lexeme)));
            } else if (lexeme.terminal().isComment()) {
                found.add(new Range(lexeme.offset(), lexeme.end()));
            } else if (lexeme.is("import")
                    && Lines.around(text, lexeme.offset()).start() == lexeme.offset()) {
                imports.add(lexeme);
            }
        }
        if (!imports.isEmpty()) {
            found.add(new Range(
                    imports.get(0).offset(), imports.get(imports.size() - 1).offset()));
        }
        Map<Integer, Range> byLine = new TreeMap<>();
        for (Range range : found) {
            Range first = Lines.around(text, range.start());
            if (range.end() > first.end()) {
                Range lines =
                        new Range(first.start(), Lines.around(text, range.end()).end());
                byLine.merge(first.start(), lines, (a, b) -> a.end() > b.end() ? a : b);
            }
        }
        return List.copyOf(byLine.values());
    }

    /** A line that goes on to open something else, as with {@code else}, belongs to the next fold. */
    private static int lastFolded(String text, Lexeme closer) {
        Range line = Lines.around(text, closer.offset());
        if (!text.substring(closer.end(), line.end()).stripTrailing().endsWith("{")) {
            return closer.offset();
        }
        return Math.max(0, line.start() - (text.startsWith("\r\n", line.start() - 2) ? 2 : 1));
    }
}
