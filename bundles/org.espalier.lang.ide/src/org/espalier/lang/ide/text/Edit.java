package org.espalier.lang.ide.text;

import java.util.List;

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
        return offset
                + edits.stream()
                        .filter(edit -> edit.range.end() <= offset)
                        .mapToInt(edit -> edit.text.length() - edit.range.length())
                        .sum();
    }
}
