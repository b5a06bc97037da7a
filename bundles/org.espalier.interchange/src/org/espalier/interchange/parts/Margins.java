package org.espalier.interchange.parts;

import java.util.List;

/**
 * The text around a part that goes where the part goes, in the order in which it is written.
 *
 * @param gap the white space before all else
 * @param heading the comments directly before the part, with the white space after them
 * @param aside what stands between the part and its separator
 * @param separator a comma, a semicolon or nothing
 * @param remark the comments that end the part's last line, with the white space before them
 */
public record Margins(String gap, String heading, String aside, String separator, String remark) {
    static final Margins NONE = new Margins("", "", "", "", "");

    public static int lineBreaks(String space) {
        return (int) (space + " ").lines().count() - 1;
    }

    /** The words of a comment, which stay the same when it is indented. */
    public static List<String> words(String comment) {
        return comment.isBlank() ? List.of() : List.of(comment.strip().split("\\s+"));
    }

    public List<String> commentWords() {
        return words(heading + " " + aside + " " + remark);
    }
}
