package org.espalier.lang.ide.text;

import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.espalier.lang.lexing.Lexeme;
import org.espalier.lang.lexing.Terminal;

/** A text with its lexemes, to ask what stands before and after a place. */
public final class ScannedText {
    private final String text;
    private final NavigableMap<Integer, Lexeme> tokens = new TreeMap<>();
    private final NavigableMap<Integer, Lexeme> comments = new TreeMap<>();

    public ScannedText(String text) {
        this.text = text;
        for (Lexeme lexeme : Words.scan(text)) {
            if (lexeme.terminal() != Terminal.SPACE) {
                (lexeme.terminal().isComment() ? comments : tokens).put(lexeme.offset(), lexeme);
            }
        }
    }

    public String text() {
        return text;
    }

    /** The last token that begins before an offset. Comments are no tokens. */
    public Optional<Lexeme> before(int offset) {
        return Optional.ofNullable(tokens.lowerEntry(offset)).map(Map.Entry::getValue);
    }

    /** The first token that begins at an offset or after it. */
    public Optional<Lexeme> from(int offset) {
        return Optional.ofNullable(tokens.ceilingEntry(offset)).map(Map.Entry::getValue);
    }

    public Collection<Lexeme> tokensIn(Range range) {
        return tokens.subMap(range.start(), range.end()).values();
    }

    public Collection<Lexeme> commentsIn(Range range) {
        return comments.subMap(range.start(), range.end()).values();
    }

    /**
     * The comments of a range, as a text that can stand in its place. A doc comment becomes a plain one, since it would
     * describe whatever comes next.
     */
    public String commentsFor(Range range) {
        String newLine = Lines.ending(text) + Lines.indentation(text, range.start());
        return commentsIn(range).stream()
                .map(comment ->
                        comment.terminal() == Terminal.LINE_COMMENT ? comment.text() + newLine : plain(comment) + " ")
                .collect(Collectors.joining());
    }

    /** The doc comment directly before an offset. */
    Optional<Lexeme> docBefore(int offset) {
        return commentsIn(new Range(before(offset).map(Lexeme::end).orElse(0), offset)).stream()
                .filter(comment -> comment.terminal() == Terminal.DOC_COMMENT)
                .reduce((earlier, later) -> later);
    }

    static String plain(Lexeme comment) {
        return comment.terminal() == Terminal.DOC_COMMENT
                ? comment.text().replaceFirst("^/\\*+(?!/)", "/*")
                : comment.text();
    }
}
