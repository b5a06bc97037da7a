package org.espalier.lang.base;

/** The text of a {@code .devs} file, and the name by which messages refer to it. */
public record SourceText(String name, String text) {
    /** Whether the text may use a name. It can be wrong only by saying yes, as for a word in a comment. */
    public boolean mentions(String word) {
        for (int at = text.indexOf(word); at >= 0 && !word.isEmpty(); at = text.indexOf(word, at + 1)) {
            int end = at + word.length();
            if ((at == 0 || !Character.isLetter(text.charAt(at - 1)))
                    && (end == text.length() || !Character.isLetterOrDigit(text.charAt(end)))) {
                return true;
            }
        }
        return false;
    }
}
