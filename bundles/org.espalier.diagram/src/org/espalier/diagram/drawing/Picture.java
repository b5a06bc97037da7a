package org.espalier.diagram.drawing;

import java.util.ArrayList;
import java.util.List;
import org.espalier.diagram.content.Diagram;
import org.espalier.diagram.layout.Box;
import org.espalier.diagram.layout.Layout;

/** A diagram as shapes, from back to front. */
public record Picture(String title, Box bounds, List<Shape> shapes) {
    public static Picture of(Layout layout) {
        Diagram diagram = layout.diagram();
        List<Shape> shapes = new ArrayList<>();
        NodeShapes nodes = new NodeShapes(layout, shapes::add);
        diagram.root().all().filter(node -> !node.kind().isPort()).forEach(nodes::draw);
        new EdgeShapes(layout, shapes::add).drawAll();
        diagram.root().all().filter(node -> node.kind().isPort()).forEach(nodes::draw);
        return new Picture(diagram.subject().name(), layout.bounds(), List.copyOf(shapes));
    }
}
