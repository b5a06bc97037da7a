package org.espalier.runner.images;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes what is painted with Java 2D as a PNG file. */
public final class Png {
    private Png() {}

    /** @param background as 0xRRGGBB */
    public static void write(OutputStream out, int width, int height, int background, Consumer<Graphics2D> painting)
            throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setBackground(new Color(background));
            graphics.clearRect(0, 0, width, height);
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            painting.accept(graphics);
        } catch (InternalError | LinkageError noFonts) {
            throw new IOException(
                    "Java finds no font on this machine; install one with fontconfig, or write SVG", noFonts);
        } finally {
            graphics.dispose();
        }
        // By itself, ImageIO would go through a temporary file.
        try (ImageOutputStream cached = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", cached);
        }
    }
}
