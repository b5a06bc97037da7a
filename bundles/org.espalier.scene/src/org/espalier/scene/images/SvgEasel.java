package org.espalier.scene.images;

import java.util.List;
import java.util.stream.Collectors;
import org.espalier.runner.images.Svg;
import org.espalier.scene.painting.Easel;
import org.espalier.scene.painting.Pixel;

/** Paints as the elements of an SVG file. */
final class SvgEasel implements Easel {
    private final Svg svg;

    SvgEasel(Svg svg, int width, int height, int background) {
        this.svg = svg;
        svg.set("viewBox", 0, 0, width, height)
                .set("font-family", "sans-serif")
                .set("font-size", 13)
                .set("stroke-linejoin", "round")
                .set("stroke-linecap", "round");
        svg.shape("rect").set("width", "100%").set("height", "100%").set("fill", Svg.colour(background));
    }

    @Override
    public void fill(List<Pixel> corners, int inside, int edge) {
        svg.shape("polygon")
                .set("points", list(corners))
                .set("fill", Svg.colour(inside))
                .set("stroke", Svg.colour(edge));
    }

    @Override
    public void stroke(List<Pixel> points, int colour, double width) {
        svg.shape("polyline")
                .set("points", list(points))
                .set("fill", "none")
                .set("stroke", Svg.colour(colour))
                .set("stroke-width", width);
    }

    @Override
    public void write(Pixel at, String text, int colour) {
        svg.begin("text")
                .set("x", at.x())
                .set("y", at.y())
                .set("fill", Svg.colour(colour))
                .endWith(text);
    }

    private static String list(List<Pixel> points) {
        return points.stream()
                .map(point -> Svg.numbers(point.x()) + "," + Svg.numbers(point.y()))
                .collect(Collectors.joining(" "));
    }
}
