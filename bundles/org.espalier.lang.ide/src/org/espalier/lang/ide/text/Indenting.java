package org.espalier.lang.ide.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.espalier.lang.lexing.Lexeme;
import org.espalier.lang.lexing.Terminal;

/** What typing a line break or a closing brace does. */
public final class Indenting {
    /** An edit in place of a keystroke, and how far into its text the caret goes. */
    public record Keystroke(Edit edit, int caret) {}

    private Indenting() {}

    /** Keeps the indentation, goes a level deeper after a brace, and closes that brace if nothing does. */
    public static Keystroke lineBreak(String text, Range selection) {
        int offset = selection.start();
        String before = text.substring(Lines.around(text, offset).start(), offset);
        String after = text.substring(
                selection.end(), Lines.around(text, selection.end()).end());
        String newLine = Lines.ending(text)
                + before.substring(0, before.length() - before.stripLeading().length());
        Range replaced = new Range(
                offset, selection.end() + after.length() - after.stripLeading().length());
        int brace = offset - before.length() + before.stripTrailing().length() - 1;
        List<Lexeme> lexemes = before.stripTrailing().endsWith("{") ? Words.scan(text) : List.of();
        if (lexemes.stream().noneMatch(lexeme -> lexeme.is("{") && lexeme.offset() == brace)) {
            return new Keystroke(new Edit(replaced, newLine), newLine.length());
        }
        String inner = newLine + Lines.STEP;
        String closing = "";
        if (after.stripLeading().startsWith("}")) {
            closing = newLine;
        } else if (after.isBlank() && count(lexemes, "{") > count(lexemes, "}")) {
            closing = newLine + "}";
        }
        return new Keystroke(new Edit(replaced, inner + closing), inner.length());
    }

    /** On a blank line, lines the brace up with the line of its partner. */
    public static Keystroke closingBrace(String text, Range selection) {
        int lineStart = Lines.around(text, selection.start()).start();
        Deque<Lexeme> open = new ArrayDeque<>();
        if (text.substring(lineStart, selection.start()).isBlank()) {
            for (Lexeme lexeme : Words.scan(text.substring(0, lineStart))) {
                if (lexeme.is("{")) {
                    open.push(lexeme);
                } else if (lexeme.is("}")) {
                    open.poll();
                } else if (lexeme.terminal() == Terminal.UNCLOSED_COMMENT) {
                    open.clear();
                }
            }
        }
        Edit edit = open.isEmpty()
                ? new Edit(selection, "}")
                : new Edit(
                        new Range(lineStart, selection.end()),
                        Lines.indentation(text, open.peek().offset()) + "}");
        return new Keystroke(edit, edit.text().length());
    }

    private static long count(List<Lexeme> lexemes, String symbol) {
        return lexemes.stream().filter(lexeme -> lexeme.is(symbol)).count();
    }
}
