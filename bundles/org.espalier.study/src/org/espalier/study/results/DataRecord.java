package org.espalier.study.results;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Optional;
import org.espalier.runtime.TextFile;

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
                        ? Hashing.sha256()
                                .hashString(content.text(), StandardCharsets.UTF_8)
                                .toString()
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
