package org.espalier.interchange.importing;

import java.text.Normalizer;
import java.util.List;
import org.espalier.lang.base.SourceText;

/** Converts another tool's files to {@code .devs}. */
public interface Importer {
    /** The kinds of file that it reads, in lower case and with their point. */
    List<String> extensions();

    /** The text to convert. An accent may be a character of its own, as macOS writes it, and must not make another name. */
    default String normalize(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /** The names of the files beside a file without which it cannot be converted. */
    default List<String> companionsOf(SourceText file) {
        return List.of();
    }

    /** Takes all files of its kinds at once, since they may refer to one another. */
    List<Conversion> convert(List<SourceText> files);
}
