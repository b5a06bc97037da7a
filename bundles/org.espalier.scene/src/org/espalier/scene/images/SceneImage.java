package org.espalier.scene.images;

import java.io.IOException;
import java.io.OutputStream;
import org.espalier.runner.images.ImageFormat;
import org.espalier.runner.images.Png;
import org.espalier.runner.images.Svg;
import org.espalier.scene.Scene;
import org.espalier.scene.painting.Camera;
import org.espalier.scene.painting.Easel;
import org.espalier.scene.painting.Painter;
import org.espalier.scene.painting.Theme;

/** A picture of a scene, of a size in pixels. */
public record SceneImage(Scene scene, Camera camera, Theme theme, int width, int height) {
    public void write(ImageFormat format, OutputStream out) throws IOException {
        if (format == ImageFormat.SVG) {
            Svg.write(out, width, height, svg -> paintOn(new SvgEasel(svg, width, height, theme.background())));
        } else {
            Png.write(out, width, height, theme.background(), graphics -> paintOn(new PngEasel(graphics)));
        }
    }

    private void paintOn(Easel easel) {
        Painter.paint(scene, camera, theme, width, height, easel);
    }
}
