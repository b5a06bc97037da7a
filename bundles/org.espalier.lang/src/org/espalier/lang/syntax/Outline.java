package org.espalier.lang.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.espalier.lang.lexing.Lexeme;
import org.espalier.lang.lexing.Terminal;

/** The tokens that the parser sees, with what their layout tells: lines, indentation and pairs of brackets. */
final class Outline {

    static final int UNPAIRED = -1;
    private static final int TAB_WIDTH = 4;
    private static final Lexeme NOTHING = new Lexeme(Terminal.SPACE, "", 0);

    private record Line(int number, int indent, int firstToken) {}

    private final List<Lexeme> tokens = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final int[] partners;
    private boolean bracesBalance = true;

    Outline(List<Lexeme> lexemes) {
        Line line = new Line(1, 0, 0);
        for (Lexeme lexeme : lexemes) {
            if (lexeme.terminal().isHidden()) {
                line = lineAfter(lexeme, line);
            } else {
                tokens.add(lexeme);
                lines.add(line);
            }
        }
        partners = new int[tokens.size()];
        Arrays.fill(partners, UNPAIRED);
        pairBrackets();
    }

    int size() {
        return tokens.size();
    }

    /** The token at an index; beyond either end, one that matches nothing. */
    Lexeme token(int index) {
        return index >= 0 && index < size() ? tokens.get(index) : NOTHING;
    }

    int line(int index) {
        return lines.get(index).number();
    }

    /** The indentation of the token's line. */
    int indent(int index) {
        return lines.get(index).indent();
    }

    /** Whether the token is the first on its line. The end of the text counts as such. */
    boolean beginsLine(int index) {
        return index >= size() || lines.get(index).firstToken() == index;
    }

    /** Whether nothing at all stands between the token and the one before. */
    boolean touchesPrevious(int index) {
        return index > 0
                && index < size()
                && token(index - 1).end() == token(index).offset();
    }

    /** The index of the bracket that pairs with the token, or {@link #UNPAIRED}. */
    int partner(int index) {
        return partners[index];
    }

    boolean bracesBalance() {
        return bracesBalance;
    }

    private Line lineAfter(Lexeme hidden, Line line) {
        String[] parts = hidden.text().split("\r\n|\r|\n", -1);
        if (parts.length == 1 && hidden.offset() > 0) {
            return line;
        }
        String last = parts[parts.length - 1];
        int indent = hidden.terminal() == Terminal.SPACE
                ? last.replace("\t", " ".repeat(TAB_WIDTH))
                        .replace("\uFEFF", "")
                        .length()
                : line.indent();
        return new Line(line.number() + parts.length - 1, indent, tokens.size());
    }

    /** Braces outrank the other brackets, so a missing parenthesis does not upset the blocks around it. */
    private void pairBrackets() {
        Deque<Integer> open = new ArrayDeque<>();
        for (int index = 0; index < size(); index++) {
            Lexeme token = token(index);
            while (token.is("}") && !open.isEmpty() && !token(open.peek()).is("{")) {
                open.pop();
            }
            if (token.isOpeningBracket()) {
                open.push(index);
            } else if (!open.isEmpty() && closes(token, token(open.peek()))) {
                partners[index] = open.pop();
                partners[partners[index]] = index;
            } else if (token.is("}") || swallowsBrace(token)) {
                bracesBalance = false;
            }
        }
        bracesBalance &= open.stream().noneMatch(index -> token(index).is("{"));
    }

    private static boolean swallowsBrace(Lexeme token) {
        return token.terminal() == Terminal.UNCLOSED_STRING && token.text().matches(".*[{}].*");
    }

    private static boolean closes(Lexeme closer, Lexeme opener) {
        return opener.is("(") && closer.is(")") || opener.is("[") && closer.is("]") || opener.is("{") && closer.is("}");
    }
}
