package org.espalier.scene.images;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.espalier.scene.Scene;
import org.espalier.scene.painting.Camera;
import org.espalier.scene.painting.Easel;
import org.espalier.scene.painting.Painter;
import org.espalier.scene.painting.Theme;

/** The kinds of file that a scene can be written as. None needs a display. */
public enum ImageFormat {
    PNG,
    SVG;

    /** By the file's extension. */
    public static Optional<ImageFormat> of(Path file) {
        String name = file.toString().toUpperCase(Locale.ROOT);
        return Stream.of(values()).filter(format -> name.endsWith("." + format)).findFirst();
    }

    public byte[] render(Scene scene, Camera camera, Theme theme, int width, int height) throws IOException {
        Consumer<Easel> painting = easel -> Painter.paint(scene, camera, theme, width, height, easel);
        return this == PNG
                ? PngEasel.render(width, height, theme.background(), painting)
                : SvgEasel.render(width, height, theme.background(), painting);
    }
}
