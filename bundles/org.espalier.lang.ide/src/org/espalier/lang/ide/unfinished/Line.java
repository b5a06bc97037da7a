package org.espalier.lang.ide.unfinished;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.espalier.lang.ide.text.Lines;
import org.espalier.lang.ide.text.Range;
import org.espalier.lang.lexing.Lexeme;

/** The tokens of one line that the parser sees; at least one. */
record Line(int indent, List<Lexeme> tokens) {
    /** The lines of a text, in one list for each declaration, so that a mistake in one leaves the others alone. */
    static List<List<Line>> byDeclaration(String text, List<Lexeme> lexemes) {
        List<Line> lines = new ArrayList<>();
        int lineEnd = -1;
        for (Lexeme lexeme : lexemes) {
            if (!lexeme.terminal().isHidden()) {
                if (lexeme.offset() > lineEnd) {
                    Range line = Lines.around(text, lexeme.offset());
                    lineEnd = line.end();
                    lines.add(new Line(lexeme.offset() - line.start(), new ArrayList<>()));
                }
                Iterables.getLast(lines).tokens.add(lexeme);
            }
        }
        List<List<Line>> declarations = new ArrayList<>(List.of(new ArrayList<>()));
        for (Line line : lines) {
            if (line.opensDeclaration()) {
                declarations.add(new ArrayList<>());
            }
            Iterables.getLast(declarations).add(line);
        }
        return declarations;
    }

    int start() {
        return tokens.get(0).offset();
    }

    Lexeme last() {
        return Iterables.getLast(tokens);
    }

    /** The number of braces that it opens, less those that it closes. */
    int depth() {
        return tokens.stream()
                .mapToInt(token -> token.is("{") ? 1 : token.is("}") ? -1 : 0)
                .sum();
    }

    /** A header without its details, such as {@code phase busy} and the brace. */
    Optional<Line> bareHeader() {
        return tokens.size() > 3 && last().is("{")
                ? Optional.of(new Line(indent, List.of(tokens.get(0), tokens.get(1), last())))
                : Optional.empty();
    }

    private boolean opensDeclaration() {
        return indent == 0
                && Readings.OF_DECLARATION
                        .after(tokens.subList(0, Math.min(2, tokens.size())))
                        .isViable();
    }
}
