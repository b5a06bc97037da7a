package org.espalier.interchange.merge;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.runner.input.TextFiles;
import org.espalier.runtime.reading.CodePage;
import org.espalier.runtime.reading.FileBytes;

/**
 * One of the files of a merge.
 *
 * @param doubt why its code page cannot be told; its text then has a character for each byte
 */
record StoredVersion(TextFiles.Content content, Optional<Failure> doubt) {
    /** Gives each byte a character, and takes it back. */
    static final Charset BYTES = StandardCharsets.ISO_8859_1;

    static StoredVersion read(Path file) {
        try {
            return new StoredVersion(TextFiles.read(file, ExitStatus.RUN_FAILED), Optional.empty());
        } catch (Failure failure) {
            String bytes = bytesOf(file);
            // Damaged UTF-16 is in no code page.
            if (bytes.indexOf('\0') >= 0) {
                throw failure;
            }
            return new StoredVersion(new TextFiles.Content(bytes, BYTES, false), Optional.of(failure));
        }
    }

    String text() {
        return content.text();
    }

    /** Its text with a character for each byte that it takes in its code page, or else in UTF-8. */
    String bytes() {
        return new String(text().getBytes(isInCodePage() ? content.charset() : StandardCharsets.UTF_8), BYTES);
    }

    boolean isInCodePage() {
        return doubt.isPresent() || content.charset().equals(CodePage.WESTERN);
    }

    /** Such a version is as much in the code page of the others as it is in UTF-8. */
    boolean isPlainAscii() {
        return !content.marked()
                && content.charset().equals(StandardCharsets.UTF_8)
                && StandardCharsets.US_ASCII.newEncoder().canEncode(text());
    }

    private static String bytesOf(Path file) {
        try {
            return new String(FileBytes.of(file), BYTES);
        } catch (IOException e) {
            throw Failure.of(ExitStatus.WRONG_USAGE, "read " + file, e);
        }
    }
}
