package org.espalier.runner.input;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.runtime.reading.CodePage;
import org.espalier.runtime.reading.FileBytes;
import org.espalier.runtime.reading.UnicodeText;

/** Reads the files that a command is given. */
public final class TextFiles {
    private TextFiles() {}

    /** The text of a file, without its byte-order mark, and the encoding in which it can be written back. */
    public record Content(String text, Charset charset, boolean marked) {
        /** Another text in the same encoding, or in UTF-8 if it could not be read back from a code page. */
        public byte[] encode(String other) {
            String whole = (marked ? UnicodeText.BYTE_ORDER_MARK : "") + other;
            boolean fits = charset.equals(CodePage.WESTERN)
                    ? UnicodeText.readsBack(whole, charset)
                    : charset.newEncoder().canEncode(whole);
            return whole.getBytes(fits ? charset : StandardCharsets.UTF_8);
        }
    }

    /**
     * Reads Unicode in any of its encodings, and Windows code pages where they agree.
     *
     * @param statusIfGarbled the exit status for a file that is not such text
     */
    public static Content read(Path file, int statusIfGarbled) {
        byte[] bytes;
        try {
            bytes = FileBytes.of(file);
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
