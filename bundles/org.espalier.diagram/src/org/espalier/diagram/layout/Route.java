package org.espalier.diagram.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The course of an edge, in upright and level stretches.
 *
 * @param label where its label stands, if it has one
 */
public record Route(List<Point> points, Optional<Box> label) {
    /** Leaves out the points at which it does not turn. */
    static Route through(List<Point> points, Optional<Box> label) {
        List<Point> corners = new ArrayList<>();
        for (Point next : points) {
            int last = corners.size() - 1;
            if (last >= 1 && isStraight(corners.get(last - 1), corners.get(last), next)) {
                corners.set(last, next);
            } else {
                corners.add(next);
            }
        }
        return new Route(List.copyOf(corners), label);
    }

    public Point start() {
        return points.get(0);
    }

    public Point end() {
        return points.get(points.size() - 1);
    }

    public List<Box> stretches() {
        return IntStream.range(1, points.size())
                .mapToObj(i -> Box.spanning(points.get(i - 1), points.get(i)))
                .toList();
    }

    public Box longestStretch() {
        return Collections.max(stretches(), Comparator.comparingDouble(stretch -> stretch.width() + stretch.height()));
    }

    Route shifted(Point shift) {
        return new Route(points.stream().map(shift::plus).toList(), label.map(box -> box.shifted(shift)));
    }

    private static boolean isStraight(Point from, Point via, Point to) {
        return from.distanceTo(via) + via.distanceTo(to) - from.distanceTo(to) < 1e-6;
    }
}
