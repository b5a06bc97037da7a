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
        LineIndex lines = new LineIndex(text);
        Map<Integer, Integer> lastByFirst = new TreeMap<>();
        Deque<Integer> open = new ArrayDeque<>();
        List<Integer> imports = new ArrayList<>();
        for (Lexeme lexeme : Words.scan(text)) {
            int line = lines.numberAt(lexeme.offset());
            if (lexeme.isOpeningBracket()) {
                open.push(line);
            } else if (lexeme.isClosingBracket() && !open.isEmpty()) {
                int first = open.pop();
                boolean shared = first < line && opensNext(text, lexeme, lines.line(line));
                lastByFirst.merge(first, shared ? line - 1 : line, Math::max);
            } else if (lexeme.terminal().isComment()) {
                lastByFirst.merge(line, lines.numberAt(lexeme.end()), Math::max);
            } else if (lexeme.is("import") && lines.line(line).start() == lexeme.offset()) {
                imports.add(line);
                lastByFirst.merge(imports.get(0), line, Math::max);
            }
        }
        return lastByFirst.entrySet().stream()
                .filter(fold -> fold.getValue() > fold.getKey())
                .map(fold -> new Range(
                        lines.line(fold.getKey()).start(),
                        lines.line(fold.getValue()).end()))
                .toList();
    }

    /** A line that goes on to open something else, as with {@code else}, belongs to the next fold. */
    private static boolean opensNext(String text, Lexeme closer, Range line) {
        return text.substring(closer.end(), line.end()).stripTrailing().endsWith("{");
    }
}
