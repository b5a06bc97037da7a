package org.espalier.interchange.ms4;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.espalier.interchange.importing.Draft;

/** The words up to a {@code !}, with the Java that follows them and the comments around them. */
final class Sentence {
    /** A name, a keyword, a sign or a quotation. */
    record Word(String text, boolean spaced) {
        boolean isName() {
            return !text.startsWith("\"") && !text.equals("'s") && SentenceReader.SIGNS.indexOf(text.charAt(0)) < 0;
        }
    }

    final Draft.Origin origin;
    final List<Word> words = new ArrayList<>();

    /** Those that are not written yet. */
    final List<String> comments = new ArrayList<>();

    Optional<String> java = Optional.empty();

    Sentence(Draft.Origin origin) {
        this.origin = origin;
    }

    static String join(List<Word> words) {
        return words.stream()
                .map(word -> (word.spaced ? " " : "") + word.text)
                .collect(Collectors.joining())
                .strip();
    }

    boolean isEmpty() {
        return words.isEmpty() && java.isEmpty();
    }

    String quoted() {
        return "'" + join(words) + "'";
    }
}
