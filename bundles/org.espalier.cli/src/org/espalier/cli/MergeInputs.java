package org.espalier.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.espalier.interchange.merge.Versions;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.runner.input.TextFiles;
import org.espalier.runtime.reading.CodePage;

/** The three files of a merge as text, and the way back to bytes. */
record MergeInputs(Versions<TextFiles.Content> contents, Optional<Failure> legacy) {

    /** Files in an unclear code page are merged byte for byte, so it does not matter which page it is. */
    static MergeInputs read(Versions<Path> files) {
        try {
            return new MergeInputs(files.map(file -> TextFiles.read(file, ExitStatus.MODEL_ERRORS)), Optional.empty());
        } catch (Failure notUnicode) {
            if (notUnicode.status() != ExitStatus.MODEL_ERRORS) {
                throw notUnicode;
            }
            Versions<TextFiles.Content> bytes = files.map(MergeInputs::readBytes);
            if (bytes.stream().anyMatch(content -> content.text().indexOf('\0') >= 0)) {
                throw new Failure(ExitStatus.RUN_FAILED, notUnicode.getMessage(), notUnicode);
            }
            return new MergeInputs(bytes, Optional.of(notUnicode));
        }
    }

    Versions<String> texts() {
        return contents.map(TextFiles.Content::text);
    }

    /** Changing a file's encoding, or its byte-order mark, is an edit like any other. */
    byte[] encode(String text) {
        Charset forAscii = contents.stream()
                .filter(content -> !isPlainAscii(content))
                .map(TextFiles.Content::charset)
                .findFirst()
                .filter(CodePage.WESTERN::equals)
                .orElse(StandardCharsets.UTF_8);
        Charset charset = contents.map(content -> isPlainAscii(content) ? forAscii : content.charset())
                .preferChanged();
        boolean marked = contents.map(TextFiles.Content::marked).preferChanged();
        return new TextFiles.Content("", charset, marked).encode(text);
    }

    /** Standard output is UTF-8, and a legacy code page cannot be converted without knowing which it is. */
    String printable(String text) {
        if (legacy.isPresent()) {
            throw new Failure(ExitStatus.RUN_FAILED, legacy.get().getMessage(), legacy.get());
        }
        return text;
    }

    /** Such a version is as much in the code page of the others as it is in UTF-8. */
    private static boolean isPlainAscii(TextFiles.Content content) {
        return !content.marked()
                && content.charset().equals(StandardCharsets.UTF_8)
                && content.text().chars().allMatch(character -> character < 0x80);
    }

    private static TextFiles.Content readBytes(Path file) {
        try {
            return new TextFiles.Content(
                    Files.readString(file, StandardCharsets.ISO_8859_1), StandardCharsets.ISO_8859_1, false);
        } catch (IOException e) {
            throw Failure.of(ExitStatus.WRONG_USAGE, "read " + file, e);
        }
    }
}
