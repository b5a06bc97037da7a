package org.espalier.runtime.reading;

import java.nio.charset.Charset;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A file does not say which code page it is in, so it is read only if the answer makes no difference. */
public final class CodePage {
    public static final Charset WESTERN = Charset.forName("windows-1252");

    private static final List<Charset> OTHER_LATIN =
            List.of(Charset.forName("windows-1250"), Charset.forName("windows-1254"));

    private static final String AGREED = agreedCharacters();

    /** Greek and Cyrillic come out as words of nothing but accented letters. */
    private static final String OTHER_ALPHABET = "(?<!\\p{L})[À-ÖØ-öø-ÿ]++(?!\\p{L})";

    /** The accents of DOS and of the classic Mac come out as signs or capitals within a word. */
    private static final String OTHER_SYSTEM =
            "(?<=\\p{L})[^\\p{ASCII}\\p{L}’–—…·\\h](?=\\p{L})|(?<=\\p{Ll})[\\p{Lu}&&[^A-Z]]";

    private static final Pattern DOUBTFUL =
            Pattern.compile(String.join("|", "[^\\x01-\\x7F" + AGREED + "]", OTHER_ALPHABET, OTHER_SYSTEM));

    private CodePage() {}

    /** The offset of the first byte whose meaning is in doubt, given the text as {@link #WESTERN} has it. */
    static OptionalInt firstDoubt(String text) {
        return DOUBTFUL.matcher(text).results().mapToInt(MatchResult::start).findFirst();
    }

    private static String agreedCharacters() {
        StringBuilder agreed = new StringBuilder();
        for (int code = 0x80; code <= 0xFF; code++) {
            byte[] single = {(byte) code};
            String western = new String(single, WESTERN);
            if (!western.equals("\uFFFD")
                    && OTHER_LATIN.stream().allMatch(page -> new String(single, page).equals(western))) {
                agreed.append(western);
            }
        }
        return agreed.toString();
    }
}
