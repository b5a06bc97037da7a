package org.espalier.sirius.resource;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.espalier.runner.input.TextFiles;
import org.espalier.runtime.reading.UnicodeText;

/**
 * A file's text and encoding.
 *
 * @param garbling why it is no Unicode. It is then read as Latin-1, which can be drawn and gives back every byte.
 */
record StoredText(TextFiles.Content content, Optional<String> garbling) {
    static StoredText of(String name, byte[] bytes) {
        try {
            UnicodeText read = UnicodeText.decode(bytes);
            return new StoredText(new TextFiles.Content(read.text(), read.charset(), read.marked()), Optional.empty());
        } catch (UnicodeText.GarbledException garbled) {
            String text = new String(bytes, StandardCharsets.ISO_8859_1);
            return new StoredText(
                    new TextFiles.Content(text, StandardCharsets.ISO_8859_1, false),
                    Optional.of(name + ":" + garbled.place() + ": " + garbled.getMessage()));
        }
    }

    String text() {
        return content.text();
    }
}
