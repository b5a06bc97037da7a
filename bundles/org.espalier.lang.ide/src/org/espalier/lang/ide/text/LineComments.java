package org.espalier.lang.ide.text;

import java.util.ArrayList;
import java.util.List;

/** Turns lines into comments, and back. */
public final class LineComments {
    private static final String MARK = "//";

    private LineComments() {}

    /** Uncovers the selected lines if all are comments, and otherwise covers them all. Blank lines stay as they are. */
    public static List<Edit> toggle(String text, Range selection) {
        List<Range> lines = new ArrayList<>();
        int start = Lines.around(text, selection.start()).start();
        do {
            lines.add(Lines.around(text, start));
            start = Lines.next(text, start);
        } while (start < selection.end());
        lines.removeIf(line -> line.in(text).isBlank());

        if (lines.stream().allMatch(line -> line.in(text).stripLeading().startsWith(MARK))) {
            return lines.stream().map(line -> uncover(text, line)).toList();
        }
        int column = lines.stream()
                .mapToInt(line -> Lines.indentation(text, line.start()).length())
                .min()
                .orElseThrow();
        return lines.stream()
                .map(line -> Edit.insert(line.start() + column, MARK + " "))
                .toList();
    }

    private static Edit uncover(String text, Range line) {
        int mark = text.indexOf(MARK, line.start());
        return new Edit(new Range(mark, mark + MARK.length() + (text.startsWith(MARK + " ", mark) ? 1 : 0)), "");
    }
}
