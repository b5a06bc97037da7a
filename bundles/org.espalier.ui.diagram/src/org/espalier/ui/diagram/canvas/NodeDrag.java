package org.espalier.ui.diagram.canvas;

import java.util.List;
import java.util.stream.Stream;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.drawing.Marks;
import org.espalier.diagram.layout.Layout;
import org.espalier.diagram.layout.Point;
import org.espalier.ui.diagram.session.Board;
import org.espalier.ui.diagram.session.Session;

/** Moves the selected nodes. */
final class NodeDrag implements Drag {
    private final DiagramCanvas canvas;
    private final Session session;
    private final List<Node> nodes;
    private final Point start;
    private Point shift = Point.ZERO;

    NodeDrag(DiagramCanvas canvas, Session session, List<Node> nodes, Point start) {
        this.canvas = canvas;
        this.session = session;
        this.nodes = nodes;
        this.start = start;
    }

    /** The selected nodes that have a place of their own, but for those that move with another. */
    static List<Node> movableOn(Board board) {
        List<Node> free = board.selection().stream()
                .flatMap(item -> item instanceof Node node && node.kind().isFree() ? Stream.of(node) : Stream.empty())
                .toList();
        return free.stream()
                .filter(node -> free.stream()
                        .noneMatch(outer ->
                                outer != node && board.diagram().orElseThrow().encloses(outer.id(), node.id())))
                .toList();
    }

    @Override
    public void moveTo(Point point) {
        shift = point.minus(start).times(1 / canvas.viewport().zoom());
    }

    @Override
    public void drop() {
        // Fitting anew would pull the node from under the pointer.
        canvas.viewport().keepFitting(false);
        session.move(nodes, shift);
    }

    @Override
    public void mark(Layout layout, Marks marks) {
        nodes.stream()
                .filter(node -> layout.diagram().find(node.id()).isPresent())
                .forEach(node -> marks.ghost(node, shift));
    }
}
