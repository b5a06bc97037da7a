package org.espalier.lang.ide.text;

import org.eclipse.xtext.nodemodel.INode;

/** The text from {@code start} up to, but not including, {@code end}. */
public record Range(int start, int end) {
    public static Range at(int offset) {
        return new Range(offset, offset);
    }

    /** The text of a node, without the white space and comments around it. */
    public static Range of(INode node) {
        return new Range(node.getOffset(), node.getEndOffset());
    }

    public int length() {
        return end - start;
    }

    /** A caret at either edge counts. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }

    public boolean touches(Range other) {
        return start <= other.end && other.start <= end;
    }

    public String in(String text) {
        return text.substring(start, end);
    }
}
