package org.espalier.lang.ide.text;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The lines of a text, numbered from 0. It serves many questions, where {@link Lines} would search a long line each time. */
public final class LineIndex {
    private final String text;
    private final int[] starts;

    public LineIndex(String text) {
        this.text = text;
        starts = IntStream.rangeClosed(0, text.length())
                .filter(at -> at == 0 || Lines.isBreak(text.charAt(at - 1)) && !text.startsWith("\r\n", at - 1))
                .toArray();
    }

    public int count() {
        return starts.length;
    }

    public int numberAt(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 2;
    }

    /** Without its line break. */
    public Range line(int number) {
        if (number == starts.length - 1) {
            return new Range(starts[number], text.length());
        }
        int next = starts[number + 1];
        return new Range(starts[number], next - (text.startsWith("\r\n", next - 2) ? 2 : 1));
    }
}
