package org.espalier.sirius.arranging;

import java.util.List;
import org.espalier.diagram.content.Edge;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.layout.Box;
import org.espalier.diagram.layout.Layout;
import org.espalier.diagram.layout.Point;
import org.espalier.diagram.layout.Route;

/** Gives a diagram of Sirius the layout of the built-in editor. Sirius's own knows nothing of ports and labels. */
final class Arrangement {
    /** Sirius's letters are larger. */
    private static final double SCALE = 1.25;
    /** From a container's corner to where the coordinates of its children begin. */
    private static final Point INSET = new Point(5, 6);
    /** From a branch's end to the middle of its label, whose icon makes the line double or triple. */
    private static final Point SIGN = new Point(3, -8);

    private final Layout layout;

    Arrangement(Layout layout) {
        this.layout = layout;
    }

    void applyTo(View diagram) {
        Point origin = scaled(layout.bounds()).corner();
        for (View view : diagram.children()) {
            view.item().filter(Edge.class::isInstance).ifPresent(edge -> route(view, (Edge) edge));
            place(view, origin);
        }
    }

    /** @param origin the corner of the node around it */
    private void place(View view, Point origin) {
        if (!(view.item().orElse(null) instanceof Node node)) {
            view.children().forEach(child -> place(child, origin.plus(INSET)));
            return;
        }
        Box box = scaled(layout.boxOf(node.id()));
        view.moveTo(box.corner().minus(origin));
        view.resize(box);
        if (node.kind().isPort()) {
            view.children().get(0).moveTo(scaled(layout.labelOf(node)).corner().minus(box.corner()));
        }
        view.children().forEach(child -> place(child, box.corner()));
    }

    private void route(View view, Edge edge) {
        Route route = layout.routeOf(edge.id());
        List<Point> points = route.points().stream().map(Arrangement::scaled).toList();
        view.route(points, scaled(layout.boxOf(edge.source())), scaled(layout.boxOf(edge.target())));
        Point label = route.label()
                .map(box -> scaled(box.centre()))
                .orElse(scaled(route.end()).plus(SIGN));
        view.children().get(0).moveTo(fromMiddle(points, label));
    }

    /** GMF measures a label's place from the middle of its line, along and across the stretch there. */
    private static Point fromMiddle(List<Point> points, Point label) {
        double ahead = 0;
        for (int i = 1; i < points.size(); i++) {
            ahead += points.get(i - 1).distanceTo(points.get(i)) / 2;
        }
        int stretch = 0;
        while (ahead > points.get(stretch).distanceTo(points.get(stretch + 1))) {
            ahead -= points.get(stretch).distanceTo(points.get(++stretch));
        }
        Point step = points.get(stretch + 1).minus(points.get(stretch));
        Point offset = label.minus(points.get(stretch));
        double length = Math.hypot(step.x(), step.y());
        return new Point(
                (offset.x() * step.x() + offset.y() * step.y()) / length - ahead,
                (offset.y() * step.x() - offset.x() * step.y()) / length);
    }

    private static Point scaled(Point point) {
        return new Point(Math.round(point.x() * SCALE), Math.round(point.y() * SCALE));
    }

    private static Box scaled(Box box) {
        return Box.spanning(scaled(box.corner()), scaled(new Point(box.right(), box.bottom())));
    }
}
