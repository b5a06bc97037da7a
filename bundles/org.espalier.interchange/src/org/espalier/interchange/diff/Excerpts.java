package org.espalier.interchange.diff;

import java.util.Arrays;

/** Shortens users' text for one line of a report. */
final class Excerpts {
    private static final int LONGEST = 80;
    private static final int CONTEXT = 20;

    private Excerpts() {}

    static String of(String text) {
        String line = text.replaceAll("\\s*\\R\\s*", " ").replaceAll("\\p{Cc}", " ");
        return line.codePointCount(0, line.length()) <= LONGEST
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST - 1)) + "…";
    }

    /** Of long texts, this shows where they begin to differ. */
    static String fromTo(String before, String after) {
        int common = Arrays.mismatch(before.toCharArray(), after.toCharArray());
        int cut = common < LONGEST - CONTEXT || Math.max(before.length(), after.length()) <= LONGEST
                ? 0
                : before.offsetByCodePoints(common, -CONTEXT);
        String omission = cut > 0 ? "…" : "";
        return "from " + of(omission + before.substring(cut)) + " to " + of(omission + after.substring(cut));
    }
}
