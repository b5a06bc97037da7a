package org.espalier.lang.formatting;

/** The formatted text as it grows. White space is written only once something follows it on the line. */
final class Page {

    private static final String INDENT = "  ";

    private final StringBuilder text = new StringBuilder();
    private final String lineEnding;
    private int lineStart;
    private int indent;

    Page(String lineEnding) {
        this.lineEnding = lineEnding;
    }

    /** The indentation of the current line, in levels. */
    int indent() {
        return indent;
    }

    /** Begins a line; a count above one leaves a blank line before it. The page never begins with a line break. */
    void breakLine(int count, int newIndent) {
        if (!text.isEmpty()) {
            text.append(lineEnding.repeat(Math.min(count, 2)));
            lineStart = text.length();
            indent = newIndent;
        }
    }

    void write(String word, boolean spaced) {
        if (text.length() == lineStart) {
            text.append(INDENT.repeat(indent));
        } else if (spaced) {
            text.append(' ');
        }
        text.append(word);
    }

    void write(Comment comment, boolean spaced) {
        int column = text.length() - lineStart;
        int padding = column == 0 ? 0 : Math.max(0, comment.alignedColumn() - column - 1);
        write(" ".repeat(padding) + comment.lines().get(0), spaced);
        boolean movable = comment.hasMarginOfStars();
        for (String line : comment.lines().subList(1, comment.lines().size())) {
            text.append(lineEnding);
            lineStart = text.length();
            text.append(movable ? INDENT.repeat(indent) + " " + line.strip() : line);
        }
    }

    String finish() {
        breakLine(1, 0);
        return text.toString();
    }
}
