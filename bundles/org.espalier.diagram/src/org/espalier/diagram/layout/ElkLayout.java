package org.espalier.diagram.layout;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.mrtree.options.MrTreeMetaDataProvider;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.testing.TestController;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkConnectableShape;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.espalier.diagram.content.Diagram;
import org.espalier.diagram.content.DiagramKind;
import org.espalier.diagram.content.Edge;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.content.NodeKind;

/** Gives a diagram to the Eclipse Layout Kernel, and reads back where all of it went. */
final class ElkLayout {
    static {
        // ELK finds its algorithms as services, which OSGi hides from it.
        LayoutMetaDataService.getInstance()
                .registerLayoutMetaDataProviders(new LayeredMetaDataProvider(), new MrTreeMetaDataProvider());
    }

    private final Diagram diagram;
    private final ElkOptions options;
    private final Map<ItemId, ElkConnectableShape> shapes = new HashMap<>();
    private final Map<Edge, List<ElkEdge>> lines = new LinkedHashMap<>();
    private final Map<ItemId, Box> boxes = new HashMap<>();
    private final Map<ItemId, Point> positions = new HashMap<>();

    private ElkLayout(Diagram diagram) {
        this.diagram = diagram;
        this.options = new ElkOptions(diagram);
    }

    static Layout of(Diagram diagram) {
        return new ElkLayout(diagram).run();
    }

    private Layout run() {
        TestController limits = LayoutLimits.watching(diagram);
        ElkNode graph = ElkGraphUtil.createGraph();
        add(diagram.root(), graph);
        diagram.edges().forEach(this::add);
        // ELK fills some tables on first use, without a lock.
        synchronized (ElkLayout.class) {
            new RecursiveGraphLayoutEngine().layout(graph, limits, new NullElkProgressMonitor());
        }
        if (diagram.kind() == DiagramKind.SES) {
            straightenTree(graph.getChildren().get(0));
        }
        read(diagram.root(), Point.ZERO);
        Map<ItemId, Route> routes = new HashMap<>();
        lines.forEach((edge, parts) -> routes.put(
                edge.id(),
                diagram.kind() == DiagramKind.SES
                        ? Branches.between(boxes.get(edge.source()), boxes.get(edge.target()))
                        : routeOf(edge, parts)));
        return new Layout(diagram, boxes, routes, positions);
    }

    private void add(Node node, ElkNode parent) {
        ElkNode shape = ElkGraphUtil.createNode(parent);
        Box least = Sizes.leastOf(node);
        shape.setDimensions(least.width(), least.height());
        options.configure(node, shape);
        shapes.put(node.id(), shape);
        for (Node port : node.ports()) {
            ElkPort pin = ElkGraphUtil.createPort(shape);
            pin.setDimensions(Sizes.PORT, Sizes.PORT);
            options.configure(port, pin);
            shapes.put(port.id(), pin);
        }
        node.freeChildren().forEach(child -> add(child, shape));
    }

    private void add(Edge edge) {
        List<ElkConnectableShape> stops =
                new ArrayList<>(List.of(shapes.get(edge.source()), shapes.get(edge.target())));
        if (options.isUpward(edge)) {
            Collections.reverse(stops);
        }
        if (options.needsWaypoint(edge)) {
            stops.add(1, ElkGraphUtil.createNode((ElkNode) shapes.get(edge.holder())));
        }
        List<ElkEdge> parts = IntStream.range(1, stops.size())
                .mapToObj(i -> ElkGraphUtil.createSimpleEdge(stops.get(i - 1), stops.get(i)))
                .toList();
        if (!edge.label().isEmpty()) {
            Box size = Sizes.labelOf(edge);
            ElkGraphUtil.createLabel(String.join(" ", edge.label()), parts.get(0))
                    .setDimensions(size.width(), size.height());
        }
        options.configure(edge, parts.get(0));
        lines.put(edge, parts);
    }

    /** ELK centres the nodes of a tree's level, where they should hang at one height, and may cut the frame too tight. */
    private void straightenTree(ElkNode frame) {
        List<ElkNode> tree = frame.getChildren();
        for (List<ElkNode> level : tree.stream()
                .collect(Collectors.groupingBy(node -> Math.round(2 * node.getY() + node.getHeight())))
                .values()) {
            double top = level.stream().mapToDouble(ElkNode::getY).min().orElseThrow();
            level.forEach(node -> node.setY(top));
        }
        tree.stream()
                .map(node -> boxOf(node, Point.ZERO).grown(Sizes.PADDING * 0.75))
                .reduce(Box::union)
                .ifPresent(all -> {
                    double heading = Sizes.headingOf(diagram.root());
                    frame.setDimensions(
                            Math.max(all.width(), Sizes.leastOf(diagram.root()).width()), heading + all.height());
                    Point shift = new Point((frame.getWidth() - all.width()) / 2, heading).minus(all.corner());
                    tree.forEach(node -> node.setLocation(node.getX() + shift.x(), node.getY() + shift.y()));
                });
    }

    private void read(Node node, Point origin) {
        Box box = boxOf(shapes.get(node.id()), origin);
        boxes.put(node.id(), box);
        positions.put(node.id(), box.corner().minus(origin));
        node.ports().forEach(port -> boxes.put(port.id(), boxOf(shapes.get(port.id()), box.corner())));
        double top = box.y() + Sizes.rowsFrom(node);
        for (Node variable : node.children(NodeKind.VARIABLE)) {
            boxes.put(
                    variable.id(),
                    new Box(
                            box.x() + Sizes.INSET,
                            top,
                            Lettering.SMALL.widthOf(variable.label()),
                            Lettering.SMALL.lineHeight()));
            top += Lettering.SMALL.lineHeight();
        }
        node.freeChildren().forEach(child -> read(child, box.corner()));
    }

    private Route routeOf(Edge edge, List<ElkEdge> parts) {
        ElkEdge line = parts.get(0);
        Point origin = Point.ZERO;
        for (ElkNode outer = line.getContainingNode(); outer != null; outer = outer.getParent()) {
            origin = origin.plus(new Point(outer.getX(), outer.getY()));
        }
        List<Point> points = new ArrayList<>();
        for (ElkEdgeSection section : Iterables.concat(Lists.transform(parts, ElkEdge::getSections))) {
            points.add(new Point(section.getStartX(), section.getStartY()));
            section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
            points.add(new Point(section.getEndX(), section.getEndY()));
        }
        Optional<Box> label = line.getLabels().stream().findFirst().map(text -> boxOf(text, Point.ZERO));
        return Route.through(options.isUpward(edge) ? Lists.reverse(points) : points, label)
                .shifted(origin);
    }

    private static Box boxOf(ElkShape shape, Point origin) {
        return new Box(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight()).shifted(origin);
    }
}
