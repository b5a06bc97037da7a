package org.espalier.diagram.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.espalier.diagram.content.Diagram;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.content.NodeKind;

/** Puts nodes where they were moved by hand. Others give way downwards, and frames grow to hold them. */
final class Pinning {
    private static final double CLEARANCE = 20;

    private final Layout automatic;
    private final Diagram diagram;
    private final Map<ItemId, Point> moved;
    private final Map<ItemId, Box> boxes = new HashMap<>();
    private final Map<ItemId, Point> positions = new HashMap<>();

    Pinning(Layout automatic, Map<ItemId, Point> moved) {
        this.automatic = automatic;
        this.diagram = automatic.diagram();
        this.moved = moved;
        diagram.root().all().forEach(node -> {
            boxes.put(node.id(), automatic.boxOf(node.id()));
            positions.put(node.id(), automatic.positionOf(node.id()));
        });
    }

    Layout layout() {
        arrange(diagram.root());
        return new Layout(diagram, boxes, new Rerouting(automatic, boxes).routes(), positions);
    }

    private void arrange(Node frame) {
        List<Node> children = frame.freeChildren();
        children.forEach(this::arrange);
        List<Box> taken = new ArrayList<>();
        for (Node child : children) {
            if (moved.containsKey(child.id())) {
                shift(child, moved.get(child.id()).minus(positions.get(child.id())));
                taken.add(boxes.get(child.id()));
            }
        }
        children.stream()
                .filter(child -> !moved.containsKey(child.id()))
                .sorted(Comparator.comparingDouble(
                        child -> boxes.get(child.id()).y()))
                .forEachOrdered(child -> taken.add(giveWay(child, taken)));
        children.stream()
                .filter(this::hasChanged)
                .map(child -> boxes.get(child.id()))
                .reduce(Box::union)
                .ifPresent(needed -> grow(frame, needed));
    }

    private Box giveWay(Node node, List<Box> taken) {
        while (true) {
            Box box = boxes.get(node.id());
            OptionalDouble below = taken.stream()
                    .filter(box.grown(CLEARANCE / 2)::overlaps)
                    .mapToDouble(Box::bottom)
                    .max();
            if (below.isEmpty()) {
                return box;
            }
            shift(node, new Point(0, below.getAsDouble() + CLEARANCE - box.y()));
        }
    }

    private void shift(Node node, Point shift) {
        node.all().forEach(inner -> boxes.put(inner.id(), boxes.get(inner.id()).shifted(shift)));
        positions.put(node.id(), positions.get(node.id()).plus(shift));
    }

    private void grow(Node frame, Box content) {
        Box old = boxes.get(frame.id());
        Box padded = content.grown(Sizes.PADDING);
        Box box = old.union(Box.spanning(
                padded.corner().minus(new Point(Sizes.labelsOf(frame, NodeKind.INPUT), Sizes.headingOf(frame))),
                new Point(padded.right() + Sizes.labelsOf(frame, NodeKind.OUTPUT), padded.bottom())));
        boxes.put(frame.id(), box);
        for (Node child : frame.children()) {
            Point shift = switch (child.kind()) {
                case INPUT -> new Point(box.x() - old.x(), 0);
                case OUTPUT -> new Point(box.right() - old.right(), 0);
                case VARIABLE -> box.corner().minus(old.corner());
                default -> Point.ZERO;
            };
            boxes.put(child.id(), boxes.get(child.id()).shifted(shift));
        }
    }

    private boolean hasChanged(Node node) {
        return !boxes.get(node.id()).equals(automatic.boxOf(node.id()));
    }
}
