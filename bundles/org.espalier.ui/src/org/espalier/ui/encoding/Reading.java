package org.espalier.ui.encoding;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.espalier.runtime.reading.UnicodeText;

/** The text that a file in doubt has if it is in one code page. */
public record Reading(String page, String text) {
    private static final String UNKNOWN = "\uFFFD";

    private record Page(String region, String charset) {}

    private static final List<Page> PAGES = List.of(
            new Page("Western European", "windows-1252"),
            new Page("Central European", "windows-1250"),
            new Page("Turkish", "windows-1254"),
            new Page("Baltic", "windows-1257"),
            new Page("Cyrillic", "windows-1251"),
            new Page("Greek", "windows-1253"),
            new Page("Hebrew", "windows-1255"),
            new Page("Arabic", "windows-1256"),
            new Page("Japanese", "windows-31j"),
            new Page("Simplified Chinese", "GBK"),
            new Page("Traditional Chinese", "Big5"),
            new Page("Korean", "EUC-KR"),
            new Page("Western DOS", "IBM850"),
            new Page("Central European DOS", "IBM852"),
            new Page("Classic Mac", "x-MacRoman"));

    /** For a file with zero bytes, which no code page has. Its damaged places show as a question mark. */
    private static final List<Page> DAMAGED = List.of(new Page("Damaged", "UTF-16LE"), new Page("Damaged", "UTF-16BE"));

    /**
     * In each page that has a character for all of the bytes, or in all pages if none has.
     *
     * @param keepsUtf8 whether only those bytes that are not UTF-8 are read in the page
     */
    public static List<Reading> of(byte[] bytes, boolean keepsUtf8) {
        boolean damaged = IntStream.range(0, bytes.length).anyMatch(i -> bytes[i] == 0);
        List<Reading> all = (damaged ? DAMAGED : PAGES)
                .stream()
                        .filter(page -> Charset.isSupported(page.charset))
                        .map(page -> new Reading(
                                page.region + " (" + page.charset + ")",
                                decode(bytes, Charset.forName(page.charset), keepsUtf8 && !damaged)
                                        .replaceFirst("^" + UnicodeText.BYTE_ORDER_MARK, "")))
                        .toList();
        List<Reading> whole =
                all.stream().filter(reading -> !reading.text.contains(UNKNOWN)).toList();
        return whole.isEmpty() ? all : whole;
    }

    /** Whether a whole line is UTF-8 beyond ASCII, as when text from elsewhere was pasted into such a file. */
    public static boolean seemsMixed(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8)
                .lines()
                .anyMatch(line -> !isAscii(line) && !line.contains(UNKNOWN));
    }

    /** Lines count from 1. */
    String line(int number) {
        return text.lines().skip(number - 1L).findFirst().orElse("").strip();
    }

    /** The lines that the choice of a page may change, each after its number. */
    String linesBeyondAscii() {
        List<String> lines = text.lines().toList();
        return IntStream.range(0, lines.size())
                .filter(i -> !isAscii(lines.get(i)))
                .mapToObj(i -> i + 1 + ": " + lines.get(i).strip())
                .collect(Collectors.joining("\n"));
    }

    private static boolean isAscii(String line) {
        return line.chars().allMatch(character -> character < 0x80);
    }

    private static String decode(byte[] bytes, Charset page, boolean keepsUtf8) {
        if (!keepsUtf8) {
            return new String(bytes, page);
        }
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        for (CoderResult stop = utf8.decode(in, out, true); stop.isError(); stop = utf8.decode(in, out, true)) {
            out.put(new String(bytes, in.position(), stop.length(), page));
            in.position(in.position() + stop.length());
        }
        return out.flip().toString();
    }
}
