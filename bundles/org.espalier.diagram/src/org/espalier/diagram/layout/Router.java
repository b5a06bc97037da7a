package org.espalier.diagram.layout;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Finds an orthogonal route by A* search on the grid of lines that pass close by the obstacles, after Wybrow, Marriott and
 * Stuckey, "Orthogonal connector routing" (2009). Obstacles and other wires are costly rather than forbidden, so there is
 * a route however nodes are heaped.
 */
final class Router {
    /** How far a route keeps from an obstacle, and runs straight at its ends. */
    static final double GAP = 14;

    private static final double TRACK = 9;
    private static final double DETOUR = 160;
    private static final double BEND = 30;
    private static final float THROUGH_OBSTACLE = 200;
    private static final float ALONG_WIRE = 12;

    private final List<Terminal> starts;
    private final List<Terminal> ends;
    private final double[] xs;
    private final double[] ys;
    /** What a unit of length costs beyond itself, from each crossing of the grid to the next on its right, and below. */
    private final float[][] eastwards;

    private final float[][] southwards;

    /** Where a route may begin or end, and which way it leaves from there. */
    record Terminal(Point point, Side side) {
        Point outside() {
            return point.plus(new Point(side.dx, side.dy).times(GAP));
        }
    }

    private record Step(
            int column, int row, Side heading, double cost, double estimate, Step previous, Terminal start) {}

    /** @param mostCrossings of the grid; to keep below that, it leaves out the lines of the obstacles furthest from the ends */
    Router(
            Box room,
            List<Box> obstacles,
            List<Box> wires,
            List<Terminal> starts,
            List<Terminal> ends,
            long mostCrossings) {
        this.starts = starts;
        this.ends = ends;
        List<Point> fixed = Stream.concat(starts.stream(), ends.stream())
                .map(Terminal::outside)
                .toList();
        Box span = fixed.stream()
                .map(point -> Box.spanning(point, point))
                .reduce(Box::union)
                .orElseThrow();
        Box window = span.grown(DETOUR);
        List<Box> near = obstacles.stream()
                .filter(window::overlaps)
                .sorted(Comparator.comparingDouble(box -> Math.min(
                        box.centre().distanceTo(starts.get(0).point),
                        box.centre().distanceTo(ends.get(0).point))))
                .toList();
        List<Box> heeded = near;
        List<Point> lines = linesAround(span, room, heeded);
        while (!heeded.isEmpty() && crossingsOf(fixed, lines, room) > mostCrossings) {
            heeded = heeded.subList(0, heeded.size() * 2 / 3);
            lines = linesAround(span, room, heeded);
        }
        xs = axis(fixed, lines, Point::x, room.x(), room.right());
        ys = axis(fixed, lines, Point::y, room.y(), room.bottom());
        eastwards = new float[xs.length][ys.length];
        southwards = new float[xs.length][ys.length];
        for (Box obstacle : near) {
            charge(obstacle.grown(GAP / 2), eastwards, THROUGH_OBSTACLE);
            charge(obstacle.grown(GAP / 2), southwards, THROUGH_OBSTACLE);
        }
        wires.forEach(wire ->
                charge(wire.grown(TRACK / 2), wire.width() > wire.height() ? eastwards : southwards, ALONG_WIRE));
    }

    long crossings() {
        return (long) xs.length * ys.length;
    }

    List<Point> route() {
        PriorityQueue<Step> open = new PriorityQueue<>(Comparator.comparingDouble(Step::estimate));
        starts.forEach(start -> open.add(step(
                indexOf(xs, start.outside().x()),
                indexOf(ys, start.outside().y()),
                start.side,
                tollAt(start),
                null,
                start)));
        BitSet done = new BitSet();
        Step best = null;
        Terminal bestEnd = null;
        double bestCost = Double.POSITIVE_INFINITY;
        while (!open.isEmpty() && open.peek().estimate < bestCost) {
            Step here = open.poll();
            int state = (here.column * ys.length + here.row) * 4 + here.heading.ordinal();
            if (done.get(state)) {
                continue;
            }
            done.set(state);
            for (Terminal end : ends) {
                if (end.outside().distanceTo(pointOf(here)) == 0) {
                    double cost = here.cost + tollAt(end) + turn(here.heading, end.side.opposite());
                    if (cost < bestCost) {
                        best = here;
                        bestEnd = end;
                        bestCost = cost;
                    }
                }
            }
            Stream.of(Side.values()).forEach(heading -> next(here, heading).ifPresent(open::add));
        }
        Deque<Point> points = new ArrayDeque<>(List.of(bestEnd.point));
        for (Step step = best; step != null; step = step.previous) {
            points.push(pointOf(step));
        }
        points.push(best.start.point);
        return List.copyOf(points);
    }

    private Optional<Step> next(Step from, Side heading) {
        int column = from.column + heading.dx;
        int row = from.row + heading.dy;
        if (column < 0 || column == xs.length || row < 0 || row == ys.length) {
            return Optional.empty();
        }
        double length = Math.abs(xs[column] - xs[from.column]) + Math.abs(ys[row] - ys[from.row]);
        float toll =
                (heading.isLevel() ? eastwards : southwards)[Math.min(column, from.column)][Math.min(row, from.row)];
        return Optional.of(step(
                column, row, heading, from.cost + length * (1 + toll) + turn(from.heading, heading), from, from.start));
    }

    private Step step(int column, int row, Side heading, double cost, Step previous, Terminal start) {
        double rest = Double.POSITIVE_INFINITY;
        for (Terminal end : ends) {
            rest = Math.min(
                    rest,
                    Math.abs(end.outside().x() - xs[column])
                            + Math.abs(end.outside().y() - ys[row]));
        }
        return new Step(column, row, heading, cost, cost + rest, previous, start);
    }

    /** Keeps two routes from sharing a terminal. */
    private double tollAt(Terminal terminal) {
        int column = Math.max(0, indexOf(xs, terminal.outside().x()) - Math.max(0, terminal.side.dx));
        int row = Math.max(0, indexOf(ys, terminal.outside().y()) - Math.max(0, terminal.side.dy));
        return GAP * ((terminal.side.isLevel() ? eastwards : southwards)[column][row] % THROUGH_OBSTACLE);
    }

    /** Charges the steps that touch the inside of an area. */
    private void charge(Box area, float[][] tolls, float toll) {
        int firstColumn = Math.max(0, indexOf(xs, area.x()) - (tolls == eastwards ? 1 : 0));
        int firstRow = Math.max(0, indexOf(ys, area.y()) - (tolls == southwards ? 1 : 0));
        for (int column = firstColumn; column < xs.length && xs[column] < area.right(); column++) {
            for (int row = firstRow; row < ys.length && ys[row] < area.bottom(); row++) {
                tolls[column][row] += toll;
            }
        }
    }

    private Point pointOf(Step step) {
        return new Point(xs[step.column], ys[step.row]);
    }

    private static double turn(Side from, Side to) {
        return from == to ? 0 : from.opposite() == to ? 20 * BEND : BEND;
    }

    /** Each point stands for a level and an upright line. */
    private static List<Point> linesAround(Box span, Box room, List<Box> obstacles) {
        return Stream.concat(
                        Stream.of(span, room),
                        obstacles.stream()
                                .flatMap(box ->
                                        Stream.of(box.grown(GAP), box.grown(GAP + TRACK), box.grown(GAP + 2 * TRACK))))
                .flatMap(box -> Stream.of(box.corner(), box.centre(), new Point(box.right(), box.bottom())))
                .toList();
    }

    private static long crossingsOf(List<Point> fixed, List<Point> lines, Box room) {
        return (long) axis(fixed, lines, Point::x, room.x(), room.right()).length
                * axis(fixed, lines, Point::y, room.y(), room.bottom()).length;
    }

    private static double[] axis(
            List<Point> fixed, List<Point> lines, ToDoubleFunction<Point> coordinate, double low, double high) {
        return DoubleStream.concat(
                        fixed.stream().mapToDouble(coordinate),
                        lines.stream().mapToDouble(coordinate).filter(at -> low <= at && at <= high))
                .sorted()
                .distinct()
                .toArray();
    }

    /** The first line at a coordinate or after it. */
    private static int indexOf(double[] lines, double coordinate) {
        int found = Arrays.binarySearch(lines, coordinate);
        return found >= 0 ? found : -found - 1;
    }
}
