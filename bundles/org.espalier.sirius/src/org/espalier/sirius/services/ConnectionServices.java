package org.espalier.sirius.services;

import java.util.function.Function;
import org.espalier.diagram.content.EdgeKind;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.editing.Operation;
import org.espalier.diagram.editing.Operation.End;
import org.espalier.sirius.handles.Handle;
import org.espalier.sirius.handles.Line;
import org.espalier.sirius.handles.Shape;

/** The tools that draw and move lines, and their preconditions, which refuse while the user drags. */
public final class ConnectionServices {
    public boolean canConnect(Shape source, Handle target) {
        return Edits.isAllowed(source, connection(EdgeKind.EXTERNAL, target));
    }

    /** Draws the diagram's only kind of line, or an external transition. */
    public Handle connect(Shape source, Handle target) {
        return Edits.apply(source, connection(EdgeKind.EXTERNAL, target));
    }

    public boolean canConnectInternally(Shape source, Handle target) {
        return Edits.isAllowed(source, connection(EdgeKind.INTERNAL, target));
    }

    public Handle connectInternally(Shape source, Handle target) {
        return Edits.apply(source, connection(EdgeKind.INTERNAL, target));
    }

    public boolean canMoveSource(Line line, Handle shape) {
        return Edits.isAllowed(line, move(End.SOURCE, shape));
    }

    public Handle moveSource(Line line, Handle shape) {
        return Edits.apply(line, move(End.SOURCE, shape));
    }

    public boolean canMoveTarget(Line line, Handle shape) {
        return Edits.isAllowed(line, move(End.TARGET, shape));
    }

    public Handle moveTarget(Line line, Handle shape) {
        return Edits.apply(line, move(End.TARGET, shape));
    }

    private static Function<ItemId, Operation> connection(EdgeKind kind, Handle target) {
        return source -> new Operation.Connect(kind, source, new ItemId(target.getId()));
    }

    private static Function<ItemId, Operation> move(End end, Handle shape) {
        return edge -> new Operation.Reconnect(edge, end, new ItemId(shape.getId()));
    }
}
