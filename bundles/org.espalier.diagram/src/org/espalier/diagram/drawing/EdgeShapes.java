package org.espalier.diagram.drawing;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.diagram.content.Edge;
import org.espalier.diagram.content.EdgeKind;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Trait;
import org.espalier.diagram.layout.Box;
import org.espalier.diagram.layout.Layout;
import org.espalier.diagram.layout.Lettering;
import org.espalier.diagram.layout.Point;

/** Draws edges with their arrows and labels, and a dot where couplings part or meet. */
final class EdgeShapes {
    private static final double ARROW = 7.5;
    private static final double LINE_SPACING = 3.4;

    private final Layout layout;
    private final Consumer<Shape> out;

    EdgeShapes(Layout layout, Consumer<Shape> out) {
        this.layout = layout;
        this.out = out;
    }

    void drawAll() {
        List<Edge> edges = layout.diagram().edges();
        // Siblings share a stretch, which is to be dark if any of them is left.
        edges.stream()
                .sorted(Comparator.comparing(edge -> !edge.is(Trait.EXCLUDED)))
                .forEachOrdered(edge -> {
                    drawLine(edge, edge.is(Trait.EXCLUDED) ? Ink.FADED : Ink.LINE, 1.1);
                    layout.routeOf(edge.id()).label().ifPresent(box -> drawLabel(edge, box));
                });
        Stream.<Function<Edge, ItemId>>of(Edge::source, Edge::target)
                .flatMap(end -> edges.stream()
                        .filter(edge -> edge.kind() == EdgeKind.COUPLING)
                        .collect(Collectors.groupingBy(
                                end,
                                LinkedHashMap::new,
                                Collectors.mapping(edge -> layout.routeOf(edge.id()), Collectors.toList())))
                        .values()
                        .stream())
                .filter(net -> net.size() > 1)
                .flatMap(Junctions::of)
                .distinct()
                .forEach(junction -> out.accept(Figure.dot(junction, 5, Ink.LINE)));
    }

    void drawLine(Edge edge, Ink ink, double width) {
        List<Point> points = layout.routeOf(edge.id()).points();
        Stroke stroke = new Stroke(ink, width, dashOf(edge));
        switch (edge.kind()) {
            case ASPECT, MEMBER -> out.accept(Figure.line(points, 0, stroke));
            case LINK -> out.accept(Figure.line(points, 4, stroke));
            case SPECIALIZATION -> drawMultiple(points, 2, stroke);
            case MULTI_ASPECT -> drawMultiple(points, 3, stroke);
            case COUPLING, CHANGE -> drawArrow(points, 0, stroke);
            default -> drawArrow(points, 9, stroke);
        }
    }

    void drawArrow(List<Point> points, double radius, Stroke stroke) {
        Point tip = Iterables.getLast(points);
        Point before = points.get(points.size() - 2);
        Point base = tip.towards(before, ARROW);
        Point across = new Point(base.y() - tip.y(), tip.x() - base.x()).times(0.38);
        List<Point> shaft = new ArrayList<>(points);
        shaft.set(shaft.size() - 1, tip.towards(before, Math.min(ARROW, tip.distanceTo(before))));
        out.accept(Figure.line(shaft, radius, stroke));
        out.accept(Figure.polygon(
                List.of(tip.towards(before, 1), base.plus(across), base.minus(across)),
                stroke.ink(),
                new Stroke(stroke.ink(), stroke.width() * 0.7, Stroke.Dash.SOLID)));
    }

    /** Only the last stretch is multiple, since siblings share the others. */
    private void drawMultiple(List<Point> points, int count, Stroke stroke) {
        Point bottom = Iterables.getLast(points);
        Point top = points.get(points.size() - 2);
        Point half = new Point((count - 1) * LINE_SPACING / 2, 0);
        if (points.size() > 2) {
            out.accept(Figure.line(points.subList(0, points.size() - 1), 0, stroke));
        }
        out.accept(Figure.line(
                List.of(bottom.minus(half), top.minus(half), top.plus(half), bottom.plus(half)), 0, stroke));
        if (count == 3) {
            out.accept(Figure.line(List.of(top, bottom), 0, stroke));
        }
    }

    private void drawLabel(Edge edge, Box box) {
        for (int i = 0; i < edge.label().size(); i++) {
            out.accept(Caption.centred(
                    box.centre().x(),
                    box.y() + i * Lettering.SMALL.lineHeight(),
                    edge.label().get(i),
                    Lettering.SMALL,
                    Ink.TEXT));
        }
    }

    private static Stroke.Dash dashOf(Edge edge) {
        return switch (edge.kind()) {
            case INTERNAL -> Stroke.Dash.DASHED;
            case CONFLUENT -> Stroke.Dash.DASH_DOT;
            case CHANGE -> Stroke.Dash.DOTTED;
            default -> edge.is(Trait.CONDITIONAL) ? Stroke.Dash.DASHED : Stroke.Dash.SOLID;
        };
    }
}
