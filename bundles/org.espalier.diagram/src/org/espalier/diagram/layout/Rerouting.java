package org.espalier.diagram.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.diagram.content.Diagram;
import org.espalier.diagram.content.DiagramKind;
import org.espalier.diagram.content.Edge;
import org.espalier.diagram.content.EdgeKind;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.content.NodeKind;

/** Finds new routes for the edges that moves by hand have disturbed. ELK cannot route around nodes that are fixed. */
final class Rerouting {
    private static final double NEGLIGIBLE = 0.01;
    private static final double SPREAD = 14;
    /** The size of the grids of all routes together, and of any one. A search takes some microseconds for each crossing. */
    private static final long MOST_CROSSINGS = 4_000_000;

    private static final long MOST_CROSSINGS_EACH = 500_000;

    private final Layout before;
    private final Diagram diagram;
    private final Map<ItemId, Box> boxes;
    private final List<Node> solids;
    private final Map<Edge, Route> routes = new LinkedHashMap<>();

    Rerouting(Layout before, Map<ItemId, Box> boxes) {
        this.before = before;
        this.diagram = before.diagram();
        this.boxes = boxes;
        this.solids = diagram.root().all().filter(node -> node.kind().isFree()).toList();
    }

    Map<ItemId, Route> routes() {
        diagram.edges().forEach(edge -> kept(edge).ifPresent(route -> routes.put(edge, route)));
        List<Edge> disturbed = diagram.edges().stream()
                .filter(edge -> !routes.containsKey(edge))
                .toList();
        long left = MOST_CROSSINGS;
        for (int i = 0; i < disturbed.size(); i++) {
            Router router = routerFor(disturbed.get(i), Math.min(MOST_CROSSINGS_EACH, left / (disturbed.size() - i)));
            left -= router.crossings();
            routes.put(disturbed.get(i), Route.through(router.route(), Optional.empty()));
        }
        disturbed.stream().filter(edge -> !edge.label().isEmpty()).forEach(this::placeLabel);
        return routes.entrySet().stream()
                .collect(Collectors.toMap(entry -> entry.getKey().id(), Map.Entry::getValue));
    }

    /** A route moves along if both its ends have moved alike, and nothing has come in its way. */
    private Optional<Route> kept(Edge edge) {
        if (diagram.kind() == DiagramKind.SES) {
            return Optional.of(Branches.between(boxes.get(edge.source()), boxes.get(edge.target())));
        }
        Point shift = shiftOf(edge.source());
        if (shift.distanceTo(shiftOf(edge.target())) > NEGLIGIBLE
                || isResized(edge.source())
                || isResized(edge.target())) {
            return Optional.empty();
        }
        Route route = before.routeOf(edge.id()).shifted(shift);
        List<Box> parts = Stream.concat(route.stretches().stream(), route.label().stream())
                .toList();
        boolean blocked = obstaclesTo(edge)
                .filter(node -> isResized(node.id()) || shift.distanceTo(shiftOf(node.id())) > NEGLIGIBLE)
                .anyMatch(node -> parts.stream().anyMatch(boxes.get(node.id()).grown(4)::overlaps));
        return blocked || !parts.stream().allMatch(boxes.get(edge.holder())::contains)
                ? Optional.empty()
                : Optional.of(route);
    }

    private Router routerFor(Edge edge, long mostCrossings) {
        List<Box> obstacles = new ArrayList<>(
                obstaclesTo(edge).map(node -> boxes.get(node.id())).toList());
        routes.values().forEach(route -> route.label().ifPresent(label -> obstacles.add(label.grown(-Router.GAP / 2))));
        List<Box> wires = routes.entrySet().stream()
                .filter(other -> !sharesPort(edge, other.getKey()))
                .flatMap(other -> other.getValue().stretches().stream())
                .toList();
        List<Router.Terminal> starts = terminalsOf(edge.source(), edge);
        List<Router.Terminal> ends = terminalsOf(edge.target(), edge);
        if (edge.source().equals(edge.target())) {
            starts = starts.stream()
                    .filter(terminal -> terminal.side().isLevel())
                    .toList();
            ends = ends.stream().filter(terminal -> !terminal.side().isLevel()).toList();
        }
        return new Router(roomIn(diagram.node(edge.holder())), obstacles, wires, starts, ends, mostCrossings);
    }

    /** Beside one of its stretches, where it covers the least. */
    private void placeLabel(Edge edge) {
        Route route = routes.get(edge);
        List<Box> texts = Stream.concat(
                        obstaclesTo(edge).map(node -> boxes.get(node.id())),
                        routes.values().stream().flatMap(other -> other.label().stream()))
                .toList();
        List<Box> wires = routes.values().stream()
                .flatMap(other -> other.stretches().stream())
                .toList();
        Box room = roomIn(diagram.node(edge.holder()));
        Optional<Box> place = route.stretches().stream()
                .sorted(Comparator.comparingDouble(stretch -> -stretch.width() - stretch.height() / 2))
                .flatMap(stretch -> placesBeside(stretch, Sizes.labelOf(edge)))
                .min(Comparator.comparingLong(box ->
                        10 * texts.stream().filter(box.grown(2)::overlaps).count()
                                + wires.stream().filter(box::overlaps).count()
                                + (room.contains(box) ? 0 : 5)));
        routes.put(edge, new Route(route.points(), place));
    }

    private static Stream<Box> placesBeside(Box stretch, Box size) {
        Point aside = stretch.height() < NEGLIGIBLE
                ? new Point(0, size.height() / 2 + 3)
                : new Point(size.width() / 2 + 4, 0);
        return Stream.of(0.5, 0.3, 0.7, 0.1, 0.9)
                .map(share -> stretch.corner().plus(new Point(stretch.width(), stretch.height()).times(share)))
                .flatMap(point -> Stream.of(point.minus(aside), point.plus(aside)))
                .map(centre -> Box.around(centre, size.width(), size.height()));
    }

    private List<Router.Terminal> terminalsOf(ItemId id, Edge edge) {
        Node node = diagram.node(id);
        Box box = boxes.get(id);
        if (node.kind().isPort()) {
            boolean inwards = diagram.parentOf(id).orElseThrow().id().equals(edge.holder());
            Side side = node.kind() == NodeKind.INPUT == inwards ? Side.EAST : Side.WEST;
            return List.of(new Router.Terminal(side.middleOf(box), side));
        }
        List<Router.Terminal> terminals = new ArrayList<>();
        for (Side side : Side.values()) {
            int spread = (int) Math.min(2, ((side.isLevel() ? box.height() : box.width()) / 2 - Sizes.INSET) / SPREAD);
            for (int step = -spread; step <= spread; step++) {
                Point along = side.isLevel() ? new Point(0, step * SPREAD) : new Point(step * SPREAD, 0);
                terminals.add(new Router.Terminal(side.middleOf(box).plus(along), side));
            }
        }
        return terminals;
    }

    /** All nodes but the frames that the edge runs in. */
    private Stream<Node> obstaclesTo(Edge edge) {
        return solids.stream()
                .filter(node -> !node.isContainer()
                        || !(diagram.encloses(node.id(), edge.holder())
                                || edge.kind() == EdgeKind.LINK
                                        && Stream.of(edge.source(), edge.target())
                                                .anyMatch(end ->
                                                        !end.equals(node.id()) && diagram.encloses(node.id(), end))));
    }

    private Box roomIn(Node frame) {
        Box box = boxes.get(frame.id());
        return new Box(box.x(), box.y() + Sizes.headingOf(frame), box.width(), box.height() - Sizes.headingOf(frame))
                .grown(-4);
    }

    private boolean sharesPort(Edge edge, Edge other) {
        return edge.kind() == EdgeKind.COUPLING
                && (edge.source().equals(other.source()) || edge.target().equals(other.target()));
    }

    private Point shiftOf(ItemId node) {
        return boxes.get(node).corner().minus(before.boxOf(node).corner());
    }

    private boolean isResized(ItemId node) {
        return Math.abs(boxes.get(node).width() - before.boxOf(node).width())
                        + Math.abs(boxes.get(node).height() - before.boxOf(node).height())
                > NEGLIGIBLE;
    }
}
