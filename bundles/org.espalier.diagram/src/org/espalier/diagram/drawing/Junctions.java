package org.espalier.diagram.drawing;

import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.espalier.diagram.layout.Box;
import org.espalier.diagram.layout.Point;
import org.espalier.diagram.layout.Route;

/** Finds the corners from which the routes at one port lead in three directions or more. */
final class Junctions {
    private static final double TOLERANCE = 0.3;

    /** What the routes cover of each level line, by its y, and of each upright one, by its x. */
    private final NavigableMap<Double, RangeSet<Double>> rows = new TreeMap<>();

    private final NavigableMap<Double, RangeSet<Double>> columns = new TreeMap<>();

    private Junctions() {}

    static Stream<Point> of(List<Route> net) {
        Junctions junctions = new Junctions();
        net.forEach(route -> route.stretches().forEach(junctions::add));
        return net.stream()
                .flatMap(route -> route.points().subList(1, route.points().size() - 1).stream())
                .distinct()
                .filter(corner -> waysOut(junctions.rows, corner.y(), corner.x())
                                + waysOut(junctions.columns, corner.x(), corner.y())
                        >= 3);
    }

    private void add(Box stretch) {
        if (stretch.width() > stretch.height()) {
            cover(rows, stretch.y(), stretch.x(), stretch.right());
        } else {
            cover(columns, stretch.x(), stretch.y(), stretch.bottom());
        }
    }

    private static void cover(NavigableMap<Double, RangeSet<Double>> lines, double line, double from, double to) {
        lines.computeIfAbsent(line, unused -> TreeRangeSet.create())
                .add(Range.closed(from - TOLERANCE, to + TOLERANCE));
    }

    private static long waysOut(NavigableMap<Double, RangeSet<Double>> lines, double line, double at) {
        return Stream.of(at - 1, at + 1)
                .filter(beside -> lines.subMap(line - TOLERANCE, line + TOLERANCE).values().stream()
                        .anyMatch(covered -> covered.contains(beside)))
                .count();
    }
}
