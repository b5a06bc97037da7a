package org.espalier.lang.ide.text;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/** Replaces a range. The edits of a list do not overlap, are in the order of the text, and all refer to it as it was. */
public record Edit(Range range, String text) {
    public static Edit insert(int offset, String text) {
        return new Edit(Range.at(offset), text);
    }

    public static String apply(List<Edit> edits, String original) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits) {
            result.append(original, copied, edit.range.start()).append(edit.text);
            copied = edit.range.end();
        }
        return result.append(original, copied, original.length()).toString();
    }

    /** Where an offset lies once the edits that end at or before it are made. */
    public static int moved(int offset, List<Edit> edits) {
        return moving(edits).applyAsInt(offset);
    }

    /** The same for many offsets. */
    public static IntUnaryOperator moving(List<Edit> edits) {
        NavigableMap<Integer, Integer> shiftByEnd = new TreeMap<>(Map.of(Integer.MIN_VALUE, 0));
        int shift = 0;
        for (Edit edit : edits) {
            shift += edit.text.length() - edit.range.length();
            shiftByEnd.put(edit.range.end(), shift);
        }
        return offset -> offset + shiftByEnd.floorEntry(offset).getValue();
    }
}
