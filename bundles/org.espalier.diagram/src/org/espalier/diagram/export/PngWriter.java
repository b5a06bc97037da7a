package org.espalier.diagram.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.espalier.diagram.drawing.Caption;
import org.espalier.diagram.drawing.Figure;
import org.espalier.diagram.drawing.Ink;
import org.espalier.diagram.drawing.Picture;
import org.espalier.diagram.drawing.Shape;
import org.espalier.diagram.layout.Box;
import org.espalier.diagram.layout.Lettering;
import org.espalier.diagram.layout.Point;
import org.espalier.runner.images.Png;

/** Paints with Java 2D, at a resolution fit for print. */
final class PngWriter {
    /** Three pixels for one of the screen's are 288 to the inch. */
    private static final double SCALE = 3;
    /** A larger picture gets a lower resolution, so that it fits in memory. */
    private static final double MOST_PIXELS = 40e6;

    private final Graphics2D graphics;
    private final String family = Lettering.FAMILIES.stream()
            .filter(name -> new Font(name, Font.PLAIN, 1).getFamily(Locale.ROOT).equals(name))
            .findFirst()
            .orElse(Font.SANS_SERIF);

    private PngWriter(Graphics2D graphics) {
        this.graphics = graphics;
    }

    static void write(Picture picture, OutputStream out) throws IOException {
        Box box = picture.bounds();
        double scale = Math.min(SCALE, Math.sqrt(MOST_PIXELS / (box.width() * box.height())));
        Png.write(
                out,
                (int) Math.ceil(box.width() * scale),
                (int) Math.ceil(box.height() * scale),
                Ink.PAPER.rgb(false),
                graphics -> {
                    graphics.scale(scale, scale);
                    graphics.translate(-box.x(), -box.y());
                    new PngWriter(graphics).paint(picture);
                });
    }

    private void paint(Picture picture) {
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        for (Shape shape : picture.shapes()) {
            if (shape instanceof Figure figure) {
                paint(figure);
            } else {
                paint((Caption) shape);
            }
        }
    }

    private void paint(Figure figure) {
        PathPen pen = new PathPen(new Path2D.Double());
        figure.trace(pen);
        figure.fill().ifPresent(ink -> {
            graphics.setColor(colour(ink));
            graphics.fill(pen.path);
        });
        figure.stroke().ifPresent(stroke -> {
            float[] dashes = stroke.dash().pattern();
            graphics.setColor(colour(stroke.ink()));
            graphics.setStroke(new BasicStroke(
                    (float) stroke.width(),
                    BasicStroke.CAP_BUTT,
                    BasicStroke.JOIN_MITER,
                    4,
                    dashes.length == 0 ? null : dashes,
                    0));
            graphics.draw(pen.path);
        });
    }

    private void paint(Caption caption) {
        Lettering lettering = caption.lettering();
        Font font = new Font(
                family,
                (lettering.isBold() ? Font.BOLD : Font.PLAIN) | (lettering.isItalic() ? Font.ITALIC : Font.PLAIN),
                lettering.size());
        if (font.canDisplayUpTo(caption.text()) >= 0) {
            // Only Java's logical fonts borrow what they lack from others.
            font = new Font(Font.SANS_SERIF, font.getStyle(), font.getSize());
        }
        double width = font.getStringBounds(caption.text(), graphics.getFontRenderContext())
                .getWidth();
        AffineTransform before = graphics.getTransform();
        graphics.translate(caption.leftFor(width), caption.baseline());
        graphics.scale(caption.narrowingFor(width), 1);
        graphics.setFont(font);
        graphics.setColor(colour(caption.ink()));
        graphics.drawString(caption.text(), 0, 0);
        graphics.setTransform(before);
    }

    private static Color colour(Ink ink) {
        return new Color(ink.rgb(false));
    }

    private record PathPen(Path2D path) implements Figure.Pen {
        @Override
        public void moveTo(Point point) {
            path.moveTo(point.x(), point.y());
        }

        @Override
        public void lineTo(Point point) {
            path.lineTo(point.x(), point.y());
        }

        @Override
        public void curveTo(Point first, Point second, Point end) {
            path.curveTo(first.x(), first.y(), second.x(), second.y(), end.x(), end.y());
        }

        @Override
        public void close() {
            path.closePath();
        }
    }
}
