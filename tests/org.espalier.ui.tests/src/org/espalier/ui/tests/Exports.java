package org.espalier.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.ImageData;
import org.espalier.ui.results.Export;

/** Reads what a view would save. */
final class Exports {
    private Exports() {}

    static String text(Export export) throws IOException {
        return new String(bytes(export), StandardCharsets.UTF_8);
    }

    /** How many pixels of a PNG image have a colour. */
    static long pixels(Export export, Color colour) throws IOException {
        ImageData image = new ImageData(new ByteArrayInputStream(bytes(export)));
        assertEquals(SWT.IMAGE_PNG, image.type);
        int[] pixels = new int[image.width * image.height];
        image.getPixels(0, 0, pixels.length, pixels, 0);
        int wanted = image.palette.getPixel(colour.getRGB());
        return IntStream.of(pixels).filter(pixel -> pixel == wanted).count();
    }

    private static byte[] bytes(Export export) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        export.writeTo(out);
        return out.toByteArray();
    }
}
