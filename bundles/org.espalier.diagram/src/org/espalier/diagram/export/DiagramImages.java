package org.espalier.diagram.export;

import java.io.IOException;
import java.io.OutputStream;
import org.espalier.diagram.drawing.Picture;
import org.espalier.runner.images.ImageFormat;

/** Writes pictures as images, in the light theme. */
public final class DiagramImages {
    private DiagramImages() {}

    public static void write(Picture picture, ImageFormat format, OutputStream out) throws IOException {
        if (format == ImageFormat.SVG) {
            SvgWriter.write(picture, out);
        } else {
            PngWriter.write(picture, out);
        }
    }
}
