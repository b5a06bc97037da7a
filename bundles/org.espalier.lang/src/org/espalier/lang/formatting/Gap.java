package org.espalier.lang.formatting;

import java.util.List;

/**
 * What the author left between two tokens.
 *
 * @param lineBreaks the number of line breaks after the last comment, or in all if there is none
 */
record Gap(List<Comment> comments, int lineBreaks) {

    boolean breaksLine() {
        return lineBreaks > 0 || comments.stream().anyMatch(comment -> comment.lineBreaksBefore() > 0);
    }

    boolean spansLines() {
        return breaksLine()
                || comments.stream().anyMatch(comment -> comment.lines().size() > 1);
    }
}
