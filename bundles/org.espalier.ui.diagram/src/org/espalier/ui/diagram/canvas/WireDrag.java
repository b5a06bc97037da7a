package org.espalier.ui.diagram.canvas;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.drawing.Ink;
import org.espalier.diagram.drawing.Marks;
import org.espalier.diagram.editing.Operation;
import org.espalier.diagram.editing.Outcome;
import org.espalier.diagram.layout.Layout;
import org.espalier.diagram.layout.Point;
import org.espalier.ui.diagram.session.Board;
import org.espalier.ui.diagram.session.Editing;

/** Draws a new edge, or moves an end of one. Each node that the pointer reaches is tried out, so a refusal shows before the drop. */
final class WireDrag implements Drag {
    private final DiagramCanvas canvas;
    private final Board board;
    private final Editing editing;
    private final Point anchor;
    private final Function<ItemId, Operation> operationTo;
    private final Map<ItemId, Outcome> outcomes = new HashMap<>();
    private Optional<ItemId> over = Optional.empty();
    private Point pointer;
    private boolean asking;
    private boolean ended;

    /** @param anchor the end that stays, in the diagram */
    WireDrag(
            DiagramCanvas canvas, Board board, Editing editing, Point anchor, Function<ItemId, Operation> operationTo) {
        this.canvas = canvas;
        this.board = board;
        this.editing = editing;
        this.anchor = anchor;
        this.operationTo = operationTo;
        this.pointer = anchor;
    }

    @Override
    public void moveTo(Point point) {
        pointer = canvas.viewport().inDiagram(point);
        over = canvas.nodeAt(point).map(Node::id).filter(id -> !id.equals(ItemId.ROOT));
        examine();
    }

    @Override
    public void drop() {
        over.ifPresent(node -> editing.perform(operationTo.apply(node)));
    }

    @Override
    public void end() {
        ended = true;
        canvas.control().setCursor(null);
    }

    @Override
    public void mark(Layout layout, Marks marks) {
        Ink ink = refusal().isPresent() ? Ink.ERROR : Ink.SELECTED;
        over.filter(outcomes::containsKey)
                .flatMap(layout.diagram()::find)
                .ifPresent(node -> marks.highlight(node, ink));
        marks.wire(anchor, pointer, ink);
    }

    /** One trial at a time, so that a sweep over many ports does not queue one for each. */
    private void examine() {
        over.filter(node -> !asking && !outcomes.containsKey(node)).ifPresent(node -> {
            asking = true;
            editing.examine(operationTo.apply(node), outcome -> {
                asking = false;
                outcomes.put(node, outcome);
                if (!ended && !canvas.control().isDisposed()) {
                    examine();
                }
            });
        });
        canvas.control()
                .setCursor(canvas.control()
                        .getDisplay()
                        .getSystemCursor(refusal().isPresent() ? SWT.CURSOR_NO : SWT.CURSOR_CROSS));
        board.complain(refusal().orElse(""));
    }

    private Optional<String> refusal() {
        return over.map(outcomes::get)
                .flatMap(outcome ->
                        outcome instanceof Outcome.Refused refused ? Optional.of(refused.reason()) : Optional.empty());
    }
}
