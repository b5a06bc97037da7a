package org.espalier.scene.painting;

import java.util.List;

/** What a scene is painted on: the screen or a file. Colours are RGB. */
public interface Easel {
    void fill(List<Pixel> corners, int inside, int edge);

    void stroke(List<Pixel> points, int colour, double width);

    /** The text begins at the pixel, and stands on its row. */
    void write(Pixel at, String text, int colour);
}
