package org.espalier.diagram.export;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.espalier.diagram.drawing.Picture;

/** The kinds of file that a picture can be written as. Both are in the light theme, and need no display. */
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

    public byte[] write(Picture picture) throws IOException {
        return this == SVG ? SvgWriter.write(picture) : PngWriter.write(picture);
    }
}
