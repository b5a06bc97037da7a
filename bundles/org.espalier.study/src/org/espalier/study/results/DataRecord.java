package org.espalier.study.results;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Optional;
import org.espalier.runtime.TextFile;
import org.espalier.study.Manifests;

/**
 * A data file that some run has read.
 *
 * @param file its path, as the model gives it
 * @param sha256 of its text; empty if it could not be read
 */
public record DataRecord(String file, String sha256) {
    public static DataRecord of(String file, TextFile.Content content) {
        return new DataRecord(
                file,
                content.error().isEmpty()
                        ? HexFormat.of()
                                .formatHex(
                                        Manifests.sha256().digest(content.text().getBytes(StandardCharsets.UTF_8)))
                        : "");
    }

    /** A file that no longer holds what was read. */
    public static Optional<String> firstChanged(Collection<DataRecord> files) {
        return files.stream()
                .filter(read -> !read.equals(of(read.file(), TextFile.onDisk(read.file()))))
                .map(DataRecord::file)
                .findFirst();
    }
}
