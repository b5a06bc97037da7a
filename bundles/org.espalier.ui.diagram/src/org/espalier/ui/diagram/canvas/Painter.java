package org.espalier.ui.diagram.canvas;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontMetrics;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Display;
import org.espalier.diagram.drawing.Caption;
import org.espalier.diagram.drawing.Figure;
import org.espalier.diagram.drawing.Shape;
import org.espalier.diagram.layout.Box;
import org.espalier.diagram.layout.Lettering;
import org.espalier.diagram.layout.Point;

/** Paints shapes with SWT. It holds fonts, so it must be disposed of. */
final class Painter {
    /** Fonts are made large and scaled down, because hinting would change the widths of small ones. */
    private static final int FONT_POINTS = 48;
    /** Smaller text is a blur, and most of what painting costs. */
    private static final double LEGIBLE_PIXELS = 3;

    private final Display display;
    private final Map<Lettering, Font> fonts = new EnumMap<>(Lettering.class);
    private final Map<Lettering, Double> scales = new EnumMap<>(Lettering.class);

    Painter(Display display) {
        this.display = display;
    }

    void dispose() {
        fonts.values().forEach(Font::dispose);
    }

    void paint(GC gc, List<Shape> shapes, Viewport viewport, Box canvas, Theme theme) {
        Box visible = Box.spanning(
                viewport.inDiagram(canvas.corner()), viewport.inDiagram(new Point(canvas.right(), canvas.bottom())));
        Transform transform = new Transform(display);
        try {
            gc.setAntialias(SWT.ON);
            gc.setTextAntialias(SWT.ON);
            for (Shape shape : shapes) {
                if (shape instanceof Figure figure && visible.overlaps(shape.bounds())) {
                    place(gc, transform, viewport.onCanvas(Point.ZERO), viewport.zoom(), viewport.zoom());
                    paint(gc, figure, theme);
                } else if (shape instanceof Caption caption
                        && visible.overlaps(shape.bounds())
                        && caption.lettering().size() * viewport.zoom() >= LEGIBLE_PIXELS) {
                    paint(gc, caption, transform, viewport, theme);
                }
            }
        } finally {
            gc.setTransform(null);
            transform.dispose();
        }
    }

    private void paint(GC gc, Figure figure, Theme theme) {
        Path path = new Path(display);
        try {
            figure.trace(new PathPen(path));
            figure.fill().ifPresent(ink -> {
                gc.setBackground(theme.colour(ink));
                gc.fillPath(path);
            });
            figure.stroke().ifPresent(stroke -> {
                float[] dashes = stroke.dash().pattern();
                gc.setForeground(theme.colour(stroke.ink()));
                gc.setLineAttributes(new LineAttributes(
                        (float) stroke.width(),
                        SWT.CAP_FLAT,
                        SWT.JOIN_MITER,
                        dashes.length == 0 ? SWT.LINE_SOLID : SWT.LINE_CUSTOM,
                        dashes.length == 0 ? null : dashes,
                        0,
                        4));
                gc.drawPath(path);
            });
        } finally {
            path.dispose();
        }
    }

    private void paint(GC gc, Caption caption, Transform transform, Viewport viewport, Theme theme) {
        Lettering lettering = caption.lettering();
        gc.setTransform(null);
        gc.setFont(fonts.computeIfAbsent(lettering, this::fontOf));
        double scale = scales.computeIfAbsent(lettering, unused -> lettering.size() / pixelSizeOf(gc));
        double width = gc.stringExtent(caption.text()).x * scale;
        FontMetrics metrics = gc.getFontMetrics();
        Point corner = new Point(
                caption.leftFor(width), caption.baseline() - (metrics.getHeight() - metrics.getDescent()) * scale);
        place(
                gc,
                transform,
                viewport.onCanvas(corner),
                viewport.zoom() * scale * caption.narrowingFor(width),
                viewport.zoom() * scale);
        gc.setForeground(theme.colour(caption.ink()));
        gc.drawString(caption.text(), 0, 0, true);
    }

    /** Points are not pixels, and platforms disagree on by how much; but all digits of these fonts have one known width. */
    private static double pixelSizeOf(GC gc) {
        String digits = "0123456789";
        return gc.stringExtent(digits).x / Lettering.NAME.widthOf(digits) * Lettering.NAME.size();
    }

    private Font fontOf(Lettering lettering) {
        String family = Lettering.FAMILIES.stream()
                .filter(name -> display.getFontList(name, true).length > 0)
                .findFirst()
                .orElse(display.getSystemFont().getFontData()[0].getName());
        return new Font(
                display,
                family,
                FONT_POINTS,
                (lettering.isBold() ? SWT.BOLD : 0) | (lettering.isItalic() ? SWT.ITALIC : 0));
    }

    private static void place(GC gc, Transform transform, Point origin, double scaleX, double scaleY) {
        transform.setElements((float) scaleX, 0, 0, (float) scaleY, (float) origin.x(), (float) origin.y());
        gc.setTransform(transform);
    }

    private record PathPen(Path path) implements Figure.Pen {
        @Override
        public void moveTo(Point point) {
            path.moveTo((float) point.x(), (float) point.y());
        }

        @Override
        public void lineTo(Point point) {
            path.lineTo((float) point.x(), (float) point.y());
        }

        @Override
        public void curveTo(Point first, Point second, Point end) {
            path.cubicTo(
                    (float) first.x(),
                    (float) first.y(),
                    (float) second.x(),
                    (float) second.y(),
                    (float) end.x(),
                    (float) end.y());
        }

        @Override
        public void close() {
            path.close();
        }
    }
}
