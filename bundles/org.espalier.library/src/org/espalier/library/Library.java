package org.espalier.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The built-in model base: one {@code .devs} file for each of its packages. */
public final class Library {
    private static final String PREFIX = "espalier.";

    /** The packages that models can import. */
    public static final List<String> PACKAGES = List.of(
            PREFIX + "basic",
            PREFIX + "frames",
            PREFIX + "whiteboard",
            PREFIX + "networks",
            PREFIX + "machines",
            PREFIX + "objects",
            PREFIX + "workloads",
            PREFIX + "tsplib");

    private Library() {}

    /** The text of one of the {@link #PACKAGES}. */
    public static String text(String packageName) {
        String file = packageName.substring(PREFIX.length()) + ".devs";
        try (InputStream in = Objects.requireNonNull(Library.class.getResourceAsStream(file), file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
