package org.espalier.runner.images;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of file that diagrams and scenes are written as. Neither needs a display. */
public enum ImageFormat {
    SVG,
    PNG;

    /** By the extension of a file's name. */
    public static Optional<ImageFormat> of(String fileName) {
        return Stream.of(values())
                .filter(format -> fileName.toLowerCase(Locale.ROOT).endsWith("." + format.extension()))
                .findFirst();
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }
}
