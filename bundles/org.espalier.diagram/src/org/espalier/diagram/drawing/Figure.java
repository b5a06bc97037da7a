package org.espalier.diagram.drawing;

import java.util.List;
import java.util.Optional;
import org.espalier.diagram.layout.Box;
import org.espalier.diagram.layout.Point;

/** A polygon or an open line, with corners of a radius. */
public record Figure(List<Point> points, boolean closed, double radius, Optional<Ink> fill, Optional<Stroke> stroke)
        implements Shape {
    /** With its control points so far towards the corner, a Bézier curve is all but a quarter circle. */
    private static final double ROUNDNESS = 0.5523;

    /** What a figure's path is told to. */
    public interface Pen {
        void moveTo(Point point);

        void lineTo(Point point);

        void curveTo(Point first, Point second, Point end);

        void close();
    }

    static Figure line(List<Point> points, double radius, Stroke stroke) {
        return new Figure(points, false, radius, Optional.empty(), Optional.of(stroke));
    }

    static Figure polygon(List<Point> points, Ink fill, Stroke stroke) {
        return new Figure(points, true, 0, Optional.of(fill), Optional.of(stroke));
    }

    static Figure box(Box box, double radius, Ink fill, Stroke stroke) {
        return new Figure(cornersOf(box), true, radius, Optional.of(fill), Optional.of(stroke));
    }

    static Figure outline(Box box, double radius, Stroke stroke) {
        return new Figure(cornersOf(box), true, radius, Optional.empty(), Optional.of(stroke));
    }

    static Figure dot(Point centre, double diameter, Ink ink) {
        return new Figure(
                cornersOf(Box.around(centre, diameter, diameter)), true, diameter, Optional.of(ink), Optional.empty());
    }

    @Override
    public Box bounds() {
        return points.stream()
                .map(point -> Box.spanning(point, point))
                .reduce(Box::union)
                .orElseThrow()
                .grown(2);
    }

    public void trace(Pen pen) {
        int count = points.size();
        for (int i = 0; i < count; i++) {
            Point corner = points.get(i);
            Point before = points.get((i + count - 1) % count);
            Point after = points.get((i + 1) % count);
            boolean isEnd = !closed && (i == 0 || i == count - 1);
            double reach =
                    isEnd ? 0 : Math.min(radius, Math.min(corner.distanceTo(before), corner.distanceTo(after)) / 2);
            if (i == 0) {
                pen.moveTo(corner.towards(before, reach));
            } else {
                pen.lineTo(corner.towards(before, reach));
            }
            if (reach > 0) {
                double control = reach * (1 - ROUNDNESS);
                pen.curveTo(
                        corner.towards(before, control), corner.towards(after, control), corner.towards(after, reach));
            }
        }
        if (closed) {
            pen.close();
        }
    }

    private static List<Point> cornersOf(Box box) {
        return List.of(
                box.corner(),
                new Point(box.right(), box.y()),
                new Point(box.right(), box.bottom()),
                new Point(box.x(), box.bottom()));
    }
}
