package org.espalier.runtime.reading;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;

/** The one place that turns the bytes of users' files into text, which comes without its byte-order mark. */
public record UnicodeText(String text, Charset charset, boolean marked) {
    public static final String BYTE_ORDER_MARK = "\uFEFF";

    /** UTF-32LE comes before UTF-16LE, whose mark begins its own. */
    private static final List<String> MARKED = List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");

    /** The bytes are in none of Unicode's encodings, nor clearly in a Windows code page. */
    public static final class GarbledException extends Exception {
        private static final long serialVersionUID = 1L;

        private final int line;
        private final int column;

        private GarbledException(int line, int column, String reason) {
            super(reason);
            this.line = line;
            this.column = column;
        }

        public int line() {
            return line;
        }

        /** As {@code line:column}. */
        public String place() {
            return line + ":" + column;
        }
    }

    public static UnicodeText decode(byte[] bytes) throws GarbledException {
        Charset charset = charsetOf(bytes);
        int markLength = markLength(bytes, charset);
        ByteBuffer in = ByteBuffer.wrap(bytes).position(markLength);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        boolean garbled = charset.newDecoder().decode(in, out, true).isError();
        String text = out.flip().toString();
        if (!garbled) {
            return new UnicodeText(text, charset, markLength > 0);
        }
        if (markLength > 0 || !charset.equals(StandardCharsets.UTF_8)) {
            throw garbled(text, bytes[in.position()], charset + "; the file is damaged, or mixes encodings");
        }
        String western = new String(bytes, CodePage.WESTERN);
        OptionalInt doubt = CodePage.firstDoubt(western);
        if (doubt.isEmpty() && text.length() == in.position()) {
            return new UnicodeText(western, CodePage.WESTERN, false);
        }
        // Where UTF-8 came before, the byte that ended it is the odd one.
        boolean mixed = text.length() < in.position();
        int offset = mixed ? in.position() : doubt.getAsInt();
        throw garbled(
                mixed ? text : western.substring(0, offset),
                bytes[offset],
                "UTF-8; the file seems to use a legacy code page that cannot be told from others, so save it as UTF-8");
    }

    /** Whether a text that is saved in an encoding comes back as it is. */
    public static boolean readsBack(String text, Charset charset) {
        try {
            return decode(text.getBytes(charset)).text().equals(text);
        } catch (GarbledException doubtful) {
            return false;
        }
    }

    private static GarbledException garbled(String before, byte offender, String expectation) {
        int lineStart = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
        return new GarbledException(
                (int) (before + " ").lines().count(),
                before.length() - lineStart + 1,
                "the byte 0x" + HexFormat.of().withUpperCase().toHexDigits(offender) + " is not " + expectation);
    }

    private static Charset charsetOf(byte[] bytes) {
        for (String name : MARKED) {
            if (markLength(bytes, Charset.forName(name)) > 0) {
                return Charset.forName(name);
            }
        }
        // Files of ours begin with ASCII, which in UTF-16 has a zero byte.
        if (bytes.length >= 2 && bytes[0] == 0 != (bytes[1] == 0)) {
            return bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }

    private static int markLength(byte[] bytes, Charset charset) {
        byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
        return bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)
                ? mark.length
                : 0;
    }
}
