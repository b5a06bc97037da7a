package org.espalier.lsp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;
import org.espalier.lang.ide.text.Edit;
import org.espalier.lang.ide.text.Lines;
import org.espalier.lang.ide.text.Range;

/** Converts between the offsets of a text and the protocol's lines and characters, which both count UTF-16 units. */
final class Positions {
    private final String text;
    private final int[] lineStarts;

    Positions(String text) {
        this.text = text;
        lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(at -> at == 0 || Lines.isBreak(text.charAt(at - 1)) && !text.startsWith("\r\n", at - 1))
                .toArray();
    }

    /** A position beyond its line or the text means their end. */
    int offsetOf(Position position) {
        if (position.getLine() >= lineStarts.length) {
            return text.length();
        }
        Range line = Lines.around(text, lineStarts[Math.max(0, position.getLine())]);
        return line.start() + Math.max(0, Math.min(position.getCharacter(), line.length()));
    }

    Range offsetsOf(org.eclipse.lsp4j.Range range) {
        return new Range(offsetOf(range.getStart()), offsetOf(range.getEnd()));
    }

    Position of(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Position(line, offset - lineStarts[line]);
    }

    org.eclipse.lsp4j.Range of(Range range) {
        return new org.eclipse.lsp4j.Range(of(range.start()), of(range.end()));
    }

    List<TextEdit> of(List<Edit> edits) {
        return edits.stream()
                .map(edit -> new TextEdit(of(edit.range()), edit.text()))
                .toList();
    }
}
