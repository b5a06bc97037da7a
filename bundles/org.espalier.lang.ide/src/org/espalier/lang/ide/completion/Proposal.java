package org.espalier.lang.ide.completion;

import java.util.Optional;
import org.espalier.lang.ide.names.Description;
import org.espalier.lang.ide.names.Kind;
import org.espalier.lang.ide.text.Edit;

/**
 * One way to complete the word at the caret.
 *
 * @param label the word that typing is matched against
 * @param detail what to show after the label
 * @param addedImport an edit further up that makes the name known
 */
public record Proposal(
        Kind kind,
        String label,
        String detail,
        Snippet snippet,
        Optional<Edit> addedImport,
        Optional<Description> description) {
    static Proposal ofWord(Kind kind, String word) {
        return new Proposal(kind, word, "", Snippet.plain(word), Optional.empty(), Optional.empty());
    }

    /** Whether a label, or one of the words that it is made of, begins with what was typed. Case does not count. */
    public static boolean matches(String label, String typed) {
        for (int start = 0; start + typed.length() <= label.length(); start++) {
            boolean beginsWord = start == 0
                    || !Character.isLetterOrDigit(label.charAt(start - 1))
                    || Character.isUpperCase(label.charAt(start)) && Character.isLowerCase(label.charAt(start - 1));
            if (beginsWord && label.regionMatches(true, start, typed, 0, typed.length())) {
                return true;
            }
        }
        return false;
    }
}
