package org.espalier.ui.diagram.canvas;

import org.espalier.diagram.layout.Box;
import org.espalier.diagram.layout.Point;

/** The part of a diagram that a canvas shows. It keeps all of it in sight until the user zooms or pans. */
public final class Viewport {
    private static final double LEAST_ZOOM = 0.02;
    private static final double MOST_ZOOM = 6;
    private static final double MOST_FITTED_ZOOM = 1.3;
    private static final double MARGIN = 10;

    private double zoom = 1;
    /** Where on the canvas the diagram's origin is. */
    private Point origin = Point.ZERO;

    private Fitting fitting = Fitting.ON;

    private enum Fitting {
        ON,
        PAUSED,
        OFF
    }

    public double zoom() {
        return zoom;
    }

    public Point onCanvas(Point inDiagram) {
        return inDiagram.times(zoom).plus(origin);
    }

    public Point inDiagram(Point onCanvas) {
        return onCanvas.minus(origin).times(1 / zoom);
    }

    void fit() {
        fitting = Fitting.ON;
    }

    void pauseFitting() {
        fitting = fitting == Fitting.ON ? Fitting.PAUSED : fitting;
    }

    void resumeFitting() {
        fitting = fitting == Fitting.PAUSED ? Fitting.ON : fitting;
    }

    void adapt(Box picture, Box canvas) {
        if (fitting == Fitting.ON) {
            Box room = canvas.grown(-MARGIN);
            zoom = Math.max(
                    LEAST_ZOOM,
                    Math.min(
                            MOST_FITTED_ZOOM,
                            Math.min(room.width() / picture.width(), room.height() / picture.height())));
            origin = canvas.centre().minus(picture.centre().times(zoom));
        }
    }

    void zoomBy(double factor, Point fixed) {
        Point there = inDiagram(fixed);
        zoom = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor));
        pan(fixed.minus(onCanvas(there)));
    }

    void pan(Point shift) {
        fitting = Fitting.OFF;
        origin = origin.plus(shift);
    }

    /** Pans to a part of the diagram, unless some of it is in sight. */
    void reveal(Box part, Box canvas) {
        if (fitting != Fitting.ON
                && !Box.spanning(onCanvas(part.corner()), onCanvas(new Point(part.right(), part.bottom())))
                        .overlaps(canvas.grown(-MARGIN))) {
            pan(canvas.centre().minus(onCanvas(part.centre())));
        }
    }
}
