package org.espalier.lang.ide.text;

/** Questions about the line around an offset. */
public final class Lines {
    /** One level of indentation, as the formatter writes it. */
    public static final String STEP = "  ";

    private Lines() {}

    public static Range around(String text, int offset) {
        int start = offset;
        while (start > 0 && !isBreak(text.charAt(start - 1))) {
            start--;
        }
        int end = offset;
        while (end < text.length() && !isBreak(text.charAt(end))) {
            end++;
        }
        return new Range(start, end);
    }

    /** Where the next line begins, or the text ends. */
    public static int next(String text, int offset) {
        int end = around(text, offset).end();
        return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
    }

    public static String indentation(String text, int offset) {
        String line = around(text, offset).in(text);
        return line.substring(0, line.length() - line.stripLeading().length());
    }

    /** The line ending that the text uses. */
    public static String ending(String text) {
        return text.isEmpty() || around(text, 0).end() == text.length()
                ? "\n"
                : text.substring(around(text, 0).end(), next(text, 0));
    }

    public static boolean isBreak(char character) {
        return character == '\n' || character == '\r';
    }
}
