package org.espalier.diagram.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The lines of a tree: down from a parent, across, and down to a child. */
final class Branches {
    /** The last stretch is where a line is double or triple, so it gets most of the gap. */
    private static final double STUB = 8;

    private Branches() {}

    static Route between(Box parent, Box child) {
        double from = parent.centre().x();
        double to =
                Math.abs(child.centre().x() - from) < 2 ? from : child.centre().x();
        double fork = parent.bottom() + STUB;
        List<Point> points = new ArrayList<>(List.of(new Point(from, parent.bottom()), new Point(from, fork)));
        if (child.y() < fork + STUB) {
            // The child was moved above its parent, so the line goes round.
            double side = from < to ? (parent.right() + child.x()) / 2 : (child.right() + parent.x()) / 2;
            fork = child.y() - 2 * STUB;
            points.addAll(List.of(new Point(side, parent.bottom() + STUB), new Point(side, fork)));
        }
        points.addAll(List.of(new Point(to, fork), new Point(to, child.y())));
        return Route.through(points, Optional.empty());
    }
}
