package org.espalier.diagram.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.IntStream;
import org.espalier.diagram.drawing.Caption;
import org.espalier.diagram.drawing.Figure;
import org.espalier.diagram.drawing.Ink;
import org.espalier.diagram.drawing.Picture;
import org.espalier.diagram.drawing.Shape;
import org.espalier.diagram.layout.Box;
import org.espalier.diagram.layout.Lettering;
import org.espalier.diagram.layout.Point;
import org.espalier.runner.images.Svg;

/** Writes plain paths and texts, without styles or markers, which converters and drawing programs often get wrong. */
final class SvgWriter {
    private final Svg svg;

    private SvgWriter(Svg svg) {
        this.svg = svg;
    }

    static void write(Picture picture, OutputStream out) throws IOException {
        Svg.write(
                out,
                picture.bounds().width(),
                picture.bounds().height(),
                svg -> new SvgWriter(svg).writePicture(picture));
    }

    private void writePicture(Picture picture) {
        Box box = picture.bounds();
        svg.set("viewBox", box.x(), box.y(), box.width(), box.height())
                .set("font-family", String.join(", ", Lettering.FAMILIES) + ", sans-serif");
        svg.begin("title").endWith(picture.title());
        for (Shape shape : picture.shapes()) {
            if (shape instanceof Figure figure) {
                writeFigure(figure);
            } else {
                writeCaption((Caption) shape);
            }
        }
    }

    private void writeFigure(Figure figure) {
        PathData path = new PathData();
        figure.trace(path);
        svg.shape("path")
                .set("d", path.text.toString())
                .set("fill", figure.fill().map(SvgWriter::colour).orElse("none"));
        figure.stroke().ifPresent(stroke -> {
            svg.set("stroke", colour(stroke.ink())).set("stroke-width", stroke.width());
            float[] dashes = stroke.dash().pattern();
            if (dashes.length > 0) {
                svg.set(
                        "stroke-dasharray",
                        IntStream.range(0, dashes.length)
                                .mapToDouble(i -> dashes[i])
                                .toArray());
            }
        });
    }

    private void writeCaption(Caption caption) {
        Box box = caption.bounds();
        svg.begin("text")
                .set("x", caption.centred() ? box.centre().x() : box.x())
                .set("y", caption.baseline());
        if (caption.centred()) {
            svg.set("text-anchor", "middle");
        }
        svg.set("font-size", caption.lettering().size());
        if (caption.lettering().isBold()) {
            svg.set("font-weight", "bold");
        }
        if (caption.lettering().isItalic()) {
            svg.set("font-style", "italic");
        }
        svg.set("fill", colour(caption.ink())).endWith(caption.text());
    }

    private static String colour(Ink ink) {
        return Svg.colour(ink.rgb(false));
    }

    private static final class PathData implements Figure.Pen {
        private final StringBuilder text = new StringBuilder();

        @Override
        public void moveTo(Point point) {
            text.append('M').append(Svg.numbers(point.x(), point.y()));
        }

        @Override
        public void lineTo(Point point) {
            text.append('L').append(Svg.numbers(point.x(), point.y()));
        }

        @Override
        public void curveTo(Point first, Point second, Point end) {
            text.append('C').append(Svg.numbers(first.x(), first.y(), second.x(), second.y(), end.x(), end.y()));
        }

        @Override
        public void close() {
            text.append('Z');
        }
    }
}
