package org.espalier.lang.formatting;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides where lines break and how far they are indented.
 *
 * <p>A block that was on one line stays there; any other gets a line for each item. What stands in brackets is indented
 * one level more than the line that opens them, and the rest of a broken item one level more than its first line.
 */
final class Layout {

    /** An open bracket, or the file. */
    private static final class Level {
        private final int innerIndent;
        private final boolean itemPerLine;
        private int itemIndent;

        Level(int innerIndent, boolean itemPerLine) {
            this.innerIndent = innerIndent;
            this.itemPerLine = itemPerLine;
        }
    }

    private final List<Piece> pieces;
    private final Page page;
    private final Deque<Level> levels = new ArrayDeque<>();
    private final Map<Integer, Integer> indentByOffset = new HashMap<>();

    private Layout(List<Piece> pieces, String lineEnding) {
        this.pieces = pieces;
        page = new Page(lineEnding);
    }

    static String of(List<Piece> pieces, String lineEnding) {
        return new Layout(pieces, lineEnding).write();
    }

    private String write() {
        BitSet spanningLines = blocksSpanningLines();
        levels.push(new Level(0, true));
        int last = pieces.size() - 1;
        Piece previous = pieces.get(last);
        for (int index = 0; index < last; index++) {
            Piece piece = pieces.get(index);
            place(previous, piece);
            track(previous, piece, spanningLines.get(index));
            previous = piece;
        }
        writeComments(previous, pieces.get(last), false);
        return page.finish();
    }

    private void place(Piece previous, Piece piece) {
        Gap gap = piece.before();
        boolean needsLine = needsOwnLine(previous, piece) && !gap.breaksLine();
        boolean stillNeedsLine = writeComments(previous, piece, needsLine);
        boolean commented = !gap.comments().isEmpty();
        boolean keepsBreak = commented
                || piece.beginsItem()
                || needsOwnLine(previous, piece)
                || Spacing.keepsLineBreak(previous, piece);
        if (stillNeedsLine || keepsBreak && gap.lineBreaks() > 0) {
            boolean noBlankLine =
                    piece.role().closes() || !commented && previous.role().opens();
            page.breakLine(noBlankLine ? 1 : Math.max(1, gap.lineBreaks()), indentOf(previous, piece));
        }
        page.write(piece.text(), commented ? !piece.role().clingsToPrevious() : Spacing.needsSpace(previous, piece));
    }

    /** Returns whether a line break is still needed. A documentation comment goes on the line of what it documents. */
    private boolean writeComments(Piece previous, Piece piece, boolean needsLine) {
        int indent = piece.role().closes() ? levels.element().innerIndent : indentOf(previous, piece);
        boolean pending = needsLine;
        boolean followsOpener = previous.role().opens();
        for (Comment comment : piece.before().comments()) {
            if (comment.lineBreaksBefore() > 0 || pending && piece.beginsItem() && comment.isDocumentation()) {
                page.breakLine(followsOpener ? 1 : Math.max(1, comment.lineBreaksBefore()), indent);
                pending = false;
            }
            boolean inline = comment.lines().get(0).startsWith("/*");
            page.write(comment, !(inline && followsOpener && previous.role() != Role.BLOCK_OPEN));
            followsOpener = false;
        }
        return pending;
    }

    private boolean needsOwnLine(Piece previous, Piece piece) {
        if (!levels.element().itemPerLine || piece == pieces.get(0)) {
            return false;
        }
        if (piece.role() == Role.BLOCK_CLOSE) {
            return previous.role() != Role.BLOCK_OPEN
                    || !piece.before().comments().isEmpty();
        }
        // Commas allow several short cases on a line.
        return piece.beginsItem() && previous.role() != Role.COMMA;
    }

    private int indentOf(Piece previous, Piece piece) {
        Level level = levels.element();
        if (piece.role().closes()) {
            return level.innerIndent - 1;
        }
        if (beginsElement(previous, piece)) {
            return level.innerIndent;
        }
        boolean belongsToHeader = piece.role() == Role.BLOCK_OPEN || piece.role() == Role.BLOCK_ELSE;
        return belongsToHeader ? level.itemIndent : level.itemIndent + 1;
    }

    /** Whether the piece begins an item of a block or an element of a list in brackets. */
    private boolean beginsElement(Piece previous, Piece piece) {
        boolean inBlock = levels.element().itemPerLine;
        return piece.beginsItem() || !inBlock && (previous.role().opens() || previous.role() == Role.COMMA);
    }

    private void track(Piece previous, Piece piece, boolean spansLines) {
        indentByOffset.put(piece.offset(), page.indent());
        if (beginsElement(previous, piece)) {
            levels.element().itemIndent = page.indent();
        }
        if (piece.role().opens()) {
            levels.push(new Level(indentByOffset.get(piece.header()) + 1, spansLines));
        } else if (piece.role().closes()) {
            levels.pop();
        }
    }

    /** The indices of the opening braces whose blocks end on a later line. */
    private BitSet blocksSpanningLines() {
        BitSet spanning = new BitSet();
        Deque<Integer> open = new ArrayDeque<>();
        int lastBreak = -1;
        for (int index = 0; index < pieces.size(); index++) {
            Piece piece = pieces.get(index);
            lastBreak = piece.before().spansLines() ? index : lastBreak;
            if (piece.role() == Role.BLOCK_OPEN) {
                open.push(index);
            } else if (piece.role() == Role.BLOCK_CLOSE) {
                int brace = open.pop();
                spanning.set(brace, lastBreak > brace);
            }
        }
        return spanning;
    }
}
