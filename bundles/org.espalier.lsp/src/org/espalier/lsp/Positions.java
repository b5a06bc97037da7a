package org.espalier.lsp;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;
import org.espalier.lang.ide.text.Edit;
import org.espalier.lang.ide.text.LineIndex;
import org.espalier.lang.ide.text.Range;

/** Converts between the offsets of a text and the protocol's lines and characters, which both count UTF-16 units. */
final class Positions {
    private final String text;
    private final LineIndex lines;

    Positions(String text) {
        this.text = text;
        lines = new LineIndex(text);
    }

    /** The parts of a range that lie on each line, without the empty ones. */
    List<Range> byLine(Range range) {
        return IntStream.rangeClosed(lines.numberAt(range.start()), lines.numberAt(range.end()))
                .mapToObj(lines::line)
                .map(line -> new Range(Math.max(line.start(), range.start()), Math.min(line.end(), range.end())))
                .filter(part -> part.length() > 0)
                .toList();
    }

    /** A position beyond its line or the text means their end. */
    int offsetOf(Position position) {
        if (position.getLine() >= lines.count()) {
            return text.length();
        }
        Range line = lines.line(Math.max(0, position.getLine()));
        return line.start() + Math.max(0, Math.min(position.getCharacter(), line.length()));
    }

    Range offsetsOf(org.eclipse.lsp4j.Range range) {
        return new Range(offsetOf(range.getStart()), offsetOf(range.getEnd()));
    }

    Position of(int offset) {
        int number = lines.numberAt(offset);
        return new Position(number, offset - lines.line(number).start());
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
