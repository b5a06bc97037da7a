package org.espalier.diagram.tests;

import java.util.ArrayList;
import java.util.List;
import org.espalier.diagram.content.Diagram;
import org.espalier.diagram.content.Edge;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.drawing.Caption;
import org.espalier.diagram.drawing.Picture;
import org.espalier.diagram.layout.Box;
import org.espalier.diagram.layout.Layout;
import org.espalier.diagram.layout.Route;

/** Finds what would spoil a picture. */
final class Tidiness {
    private Tidiness() {}

    static List<String> faultsOf(Layout layout) {
        List<String> faults = new ArrayList<>(faultsOfShapes(layout));
        Picture picture = Picture.of(layout);
        List<Caption> texts = picture.shapes().stream()
                .filter(Caption.class::isInstance)
                .map(Caption.class::cast)
                .toList();
        for (int i = 0; i < texts.size(); i++) {
            Caption text = texts.get(i);
            Box ink = text.bounds().grown(-1);
            texts.subList(0, i).stream()
                    .filter(other -> other.bounds().overlaps(ink))
                    .forEach(other -> faults.add("'" + text.text() + "' overlaps '" + other.text() + "'"));
            layout.diagram().edges().stream()
                    .filter(edge ->
                            layout.routeOf(edge.id()).stretches().stream().anyMatch(ink::overlaps))
                    .forEach(edge -> faults.add(edge.id() + " crosses '" + text.text() + "'"));
            if (!picture.bounds().contains(ink)) {
                faults.add("'" + text.text() + "' is cut off");
            }
        }
        return faults;
    }

    static List<String> faultsOfShapes(Layout layout) {
        Diagram diagram = layout.diagram();
        List<String> faults = new ArrayList<>();
        List<Node> solids = diagram.root()
                .all()
                .filter(node -> node.kind().isFree() && !node.isContainer())
                .toList();
        for (Node node : solids) {
            Box box = layout.boxOf(node.id());
            solids.stream()
                    .filter(other -> other != node && layout.boxOf(other.id()).overlaps(box))
                    .forEach(other -> faults.add(node.id() + " overlaps " + other.id()));
            if (!layout.boxOf(diagram.parentOf(node.id()).orElseThrow().id()).contains(box)) {
                faults.add(node.id() + " leaves its frame");
            }
        }
        for (Edge edge : diagram.edges()) {
            Route route = layout.routeOf(edge.id());
            if (!layout.boxOf(edge.source()).grown(1).contains(route.start())
                    || !layout.boxOf(edge.target()).grown(1).contains(route.end())) {
                faults.add(edge.id() + " misses an end");
            }
            if (route.stretches().stream().anyMatch(stretch -> Math.min(stretch.width(), stretch.height()) > 0.01)) {
                faults.add(edge.id() + " slants");
            }
            solids.stream()
                    .filter(node -> route.stretches().stream()
                            .anyMatch(layout.boxOf(node.id()).grown(-1)::overlaps))
                    .forEach(node -> faults.add(edge.id() + " runs through " + node.id()));
        }
        return faults;
    }
}
