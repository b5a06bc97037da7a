package org.espalier.lang.ide.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.espalier.lang.formatting.DevsFormatting;

/** The formatter's work as small edits, which leave the caret, the markers and the folds where they are. */
public final class FormatEdits {
    private FormatEdits() {}

    /** The edits that touch a range; nothing if the text does not parse. */
    public static Optional<List<Edit>> of(String text, Range range) {
        return DevsFormatting.format(text)
                .map(formatted -> between(text, formatted).stream()
                        .filter(edit -> edit.range().touches(range))
                        .toList());
    }

    /** The texts differ only in white space, so their runs of it pair up. */
    private static List<Edit> between(String text, String formatted) {
        List<Edit> edits = new ArrayList<>();
        int from = 0;
        int to = 0;
        while (from <= text.length()) {
            Range old = new Range(from, skipSpace(text, from));
            Range wanted = new Range(to, skipSpace(formatted, to));
            if (!old.in(text).equals(wanted.in(formatted))) {
                edits.add(new Edit(old, wanted.in(formatted)));
            }
            from = old.end() + 1;
            to = wanted.end() + 1;
        }
        return edits;
    }

    private static int skipSpace(String text, int start) {
        int end = start;
        while (end < text.length() && isSpace(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static boolean isSpace(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character) || character == '\uFEFF';
    }
}
