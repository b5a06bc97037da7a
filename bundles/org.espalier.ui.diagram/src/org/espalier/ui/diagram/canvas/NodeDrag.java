package org.espalier.ui.diagram.canvas;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.drawing.Ink;
import org.espalier.diagram.drawing.Marks;
import org.espalier.diagram.editing.Property;
import org.espalier.diagram.layout.Layout;
import org.espalier.diagram.layout.Point;
import org.espalier.ui.diagram.session.Board;
import org.espalier.ui.diagram.session.Session;

/** Moves the selected nodes. Hardware that is dropped on another layer or cluster becomes a part of that. */
final class NodeDrag implements Drag {
    private final DiagramCanvas canvas;
    private final Board board;
    private final Session session;
    private final List<Node> nodes;
    private final Point start;
    private Point shift = Point.ZERO;
    private Optional<Node> newFrame = Optional.empty();

    NodeDrag(DiagramCanvas canvas, Board board, Session session, Point start) {
        this.board = board;
        this.canvas = canvas;
        this.session = session;
        this.nodes = movableOn(board);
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
        newFrame = canvas.nodeAt(point).filter(frame -> nodes.stream().allMatch(node -> canEnter(node, frame)));
    }

    @Override
    public void drop() {
        if (newFrame.isPresent()) {
            String name = NameEditor.nameOf(board, newFrame.get()).orElseThrow();
            nodes.forEach(node -> session.editing().change(node.id(), Property.Key.WITHIN, name));
        } else {
            // Fitting anew would pull the node from under the pointer.
            canvas.viewport().pauseFitting();
            session.move(nodes, shift);
        }
    }

    @Override
    public void mark(Layout layout, Marks marks) {
        nodes.stream()
                .filter(node -> layout.diagram().find(node.id()).isPresent())
                .forEach(node -> marks.ghost(node, shift));
        newFrame.flatMap(frame -> layout.diagram().find(frame.id()))
                .ifPresent(frame -> marks.highlight(frame, Ink.SELECTED));
    }

    /** A drag out of a frame only widens that. */
    private boolean canEnter(Node node, Node frame) {
        return frame.isContainer()
                && !board.diagram().orElseThrow().encloses(frame.id(), node.id())
                && board.propertiesOf(node.id()).stream()
                        .filter(property -> property.key() == Property.Key.WITHIN)
                        .anyMatch(within -> NameEditor.nameOf(board, frame)
                                .filter(within.options()::contains)
                                .isPresent());
    }
}
