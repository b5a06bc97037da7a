package org.espalier.runner.input;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;

/** The one place that turns users' files into text. */
public final class TextFiles {
    private static final long LARGEST_BYTES = 512L << 20;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    /** UTF-32LE comes before UTF-16LE, whose mark begins its own. */
    private static final List<String> MARKED = List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");

    private TextFiles() {}

    /** The text of a file, without its byte-order mark, and the encoding in which it can be written back. */
    public record Content(String text, Charset charset, boolean marked) {
        /** Another text in the same encoding. */
        public byte[] encode(String other) {
            return ((marked ? String.valueOf(BYTE_ORDER_MARK) : "") + other).getBytes(charset);
        }
    }

    /**
     * Reads Unicode in any of its encodings. A legacy code page cannot be told from the others, so it is refused.
     *
     * @param statusIfGarbled the exit status for a file that is not such text
     */
    public static Content read(Path file, int statusIfGarbled) {
        byte[] bytes;
        try {
            if (Files.size(file) > LARGEST_BYTES) {
                throw Failure.usage(file + " is larger than " + (LARGEST_BYTES >> 20) + " MB");
            }
            bytes = Files.readAllBytes(file);
        } catch (IOException e) {
            throw Failure.of(ExitStatus.WRONG_USAGE, "read " + file, e);
        }
        Charset charset = charsetOf(bytes);
        int markLength = markLength(bytes, charset);
        ByteBuffer in = ByteBuffer.wrap(bytes).position(markLength);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        boolean garbled = charset.newDecoder().decode(in, out, true).isError();
        String text = out.flip().toString();
        if (garbled) {
            String place = file + ":" + (text + " ").lines().count() + ":" + (text.length() - text.lastIndexOf('\n'));
            String offender = HexFormat.of().withUpperCase().toHexDigits(bytes[in.position()]);
            throw new Failure(
                    statusIfGarbled,
                    place + ": error: the byte 0x" + offender + " is not " + charset
                            + "; the file seems to use a legacy code page, so save it as UTF-8",
                    null);
        }
        return new Content(text, charset, markLength > 0);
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
        byte[] mark = String.valueOf(BYTE_ORDER_MARK).getBytes(charset);
        return bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)
                ? mark.length
                : 0;
    }
}
