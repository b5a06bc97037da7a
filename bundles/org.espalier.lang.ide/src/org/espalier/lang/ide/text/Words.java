package org.espalier.lang.ide.text;

import java.util.List;
import java.util.Optional;
import org.espalier.lang.DevsStandaloneSetup;
import org.espalier.lang.lexing.Lexeme;
import org.espalier.lang.lexing.Scanner;
import org.espalier.lang.lexing.Vocabulary;

/** Finds and judges names by their spelling alone. */
public final class Words {
    private Words() {}

    /** The letters and digits on both sides of an offset. */
    public static Range around(String text, int offset) {
        int start = offset;
        while (start > 0 && isPart(text.codePointBefore(start))) {
            start = text.offsetByCodePoints(start, -1);
        }
        int end = offset;
        while (end < text.length() && isPart(text.codePointAt(end))) {
            end = text.offsetByCodePoints(end, 1);
        }
        return new Range(start, end);
    }

    /** The word at an offset, if it could be a name and is in neither a comment nor a text. */
    public static Optional<Range> nameAt(String text, int offset) {
        return scan(text).stream()
                .filter(vocabulary()::canBeName)
                .map(word -> new Range(word.offset(), word.end()))
                .filter(word -> word.touches(offset))
                .findFirst();
    }

    public static boolean isName(String word) {
        List<Lexeme> lexemes = scan(word);
        return lexemes.size() == 1 && vocabulary().canBeName(lexemes.get(0));
    }

    public static List<Lexeme> scan(String text) {
        return Scanner.scan(text, vocabulary());
    }

    private static Vocabulary vocabulary() {
        return DevsStandaloneSetup.injector().getInstance(Vocabulary.class);
    }

    private static boolean isPart(int character) {
        return Character.isUnicodeIdentifierPart(character) && !Character.isIdentifierIgnorable(character);
    }
}
