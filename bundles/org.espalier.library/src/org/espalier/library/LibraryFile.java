package org.espalier.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** @param path below this class's folder and without the extension, such as {@code basic} or {@code machines/layout} */
public record LibraryFile(String path) {
    private static final String PREFIX = "espalier.";
    private static final String EXTENSION = ".devs";

    public String packageName() {
        return PREFIX + path.split("/")[0];
    }

    /** Unique without a folder, since an editor's tab shows none. */
    public String name() {
        return PREFIX + path.replace('/', '.') + EXTENSION;
    }

    public String text() {
        try (InputStream in = Objects.requireNonNull(LibraryFile.class.getResourceAsStream(path + EXTENSION), path)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
