package org.espalier.diagram.layout;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.espalier.diagram.content.Diagram;
import org.espalier.diagram.content.Item;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.content.NodeKind;

/** Where the items of a diagram are. It does not change, so any thread may use it. */
public final class Layout {
    private final Diagram diagram;
    private final Map<ItemId, Box> boxes;
    private final Map<ItemId, Route> routes;
    private final Map<ItemId, Point> positions;

    /** @param positions of the free nodes, in the terms of {@link Positions} */
    Layout(Diagram diagram, Map<ItemId, Box> boxes, Map<ItemId, Route> routes, Map<ItemId, Point> positions) {
        this.diagram = diagram;
        this.boxes = boxes;
        this.routes = routes;
        this.positions = positions;
    }

    /** This takes a while for a large diagram, and throws a {@link TooLargeException} for a huge one. */
    public static Layout automatic(Diagram diagram) {
        return ElkLayout.of(diagram);
    }

    /** This automatic layout with some nodes moved by hand. All else stays, unless it is in their way. */
    public Layout with(Map<ItemId, Point> moved) {
        return moved.isEmpty() ? this : new Pinning(this, moved).layout();
    }

    public Diagram diagram() {
        return diagram;
    }

    public Box boxOf(ItemId node) {
        return boxes.get(node);
    }

    public Route routeOf(ItemId edge) {
        return routes.get(edge);
    }

    /** The position of a free node, to which a move by hand adds. */
    public Point positionOf(ItemId node) {
        return positions.get(node);
    }

    public Box labelOf(Node port) {
        return Sizes.labelOf(port, boxOf(port.id()), diagram.parentOf(port.id()).orElseThrow());
    }

    public Box boundsOf(Item item) {
        if (item instanceof Node node) {
            return node.kind().isPort() ? boxOf(node.id()).union(labelOf(node)) : boxOf(node.id());
        }
        Route route = routeOf(item.id());
        return Stream.concat(route.stretches().stream(), route.label().stream())
                .reduce(Box::union)
                .orElseThrow();
    }

    /** All of it, with a margin. */
    public Box bounds() {
        return diagram.items().stream()
                .map(this::boundsOf)
                .reduce(Box::union)
                .orElseThrow()
                .grown(Sizes.INSET);
    }

    /** Ports come first, then edges, and then the innermost node. */
    public Optional<Item> itemAt(Point point, double tolerance) {
        Optional<Node> node = nodeAt(point, tolerance);
        if (node.filter(found -> !found.isContainer()).isPresent()) {
            return node.map(Item.class::cast);
        }
        return diagram.edges().stream()
                .filter(edge -> Stream.concat(
                                routeOf(edge.id()).stretches().stream(), routeOf(edge.id()).label().stream())
                        .anyMatch(part -> part.grown(tolerance).contains(point)))
                .map(Item.class::cast)
                .findFirst()
                .or(() -> node);
    }

    public Optional<Node> nodeAt(Point point, double tolerance) {
        return diagram.root()
                .all()
                .filter(node -> boundsOf(node)
                        .grown(node.kind().isPort() || node.kind() == NodeKind.START ? tolerance : 0)
                        .contains(point))
                .min(Comparator.comparingDouble((Node node) ->
                                boxOf(node.id()).width() * boxOf(node.id()).height())
                        .thenComparingDouble(node -> boxOf(node.id()).centre().distanceTo(point)));
    }
}
