package org.espalier.lang.ide.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.espalier.lang.ide.text.Range;

/**
 * Text to insert, with fields that the user then fills in turn.
 *
 * @param caret where the caret goes after the last field
 */
public record Snippet(String text, List<Range> fields, int caret) {
    private static final Pattern FIELD = Pattern.compile("«(.*?)»");

    public static Snippet plain(String text) {
        return new Snippet(text, List.of(), text.length());
    }

    /** Reads a pattern in which {@code «name»} is a field and {@code «»} the caret. */
    static Snippet of(String pattern) {
        StringBuilder text = new StringBuilder();
        List<Range> fields = new ArrayList<>();
        int caret = -1;
        Matcher field = FIELD.matcher(pattern);
        while (field.find()) {
            field.appendReplacement(text, "$1");
            if (field.group(1).isEmpty()) {
                caret = text.length();
            } else {
                fields.add(new Range(text.length() - field.group(1).length(), text.length()));
            }
        }
        field.appendTail(text);
        return new Snippet(text.toString(), fields, caret < 0 ? text.length() : caret);
    }
}
