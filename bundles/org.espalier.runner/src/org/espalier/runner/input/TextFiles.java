package org.espalier.runner.input;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.runtime.reading.UnicodeText;

/** Reads the files that a command is given. */
public final class TextFiles {
    private static final long LARGEST_BYTES = 512L << 20;

    private TextFiles() {}

    /** The text of a file, without its byte-order mark, and the encoding in which it can be written back. */
    public record Content(String text, Charset charset, boolean marked) {
        /** Another text in the same encoding. */
        public byte[] encode(String other) {
            return ((marked ? UnicodeText.BYTE_ORDER_MARK : "") + other).getBytes(charset);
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
        try {
            UnicodeText decoded = UnicodeText.decode(bytes);
            return new Content(decoded.text(), decoded.charset(), decoded.marked());
        } catch (UnicodeText.GarbledException e) {
            throw new Failure(statusIfGarbled, file + ":" + e.place() + ": error: " + e.getMessage(), null);
        }
    }
}
