package org.espalier.ui.diagram.canvas;

import java.util.Optional;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.graphics.Rectangle;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.editing.Operation;
import org.espalier.diagram.layout.Point;
import org.espalier.ui.catalog.ModelEntry;
import org.espalier.ui.diagram.session.Navigation;

/** Takes models that are dragged from the Model Base view. */
public final class ModelDrop extends DropTargetAdapter {
    private final DiagramCanvas canvas;
    private final Navigation navigation;

    private ModelDrop(DiagramCanvas canvas, Navigation navigation) {
        this.canvas = canvas;
        this.navigation = navigation;
    }

    public static void install(DiagramCanvas canvas, Navigation navigation) {
        DropTarget target = new DropTarget(canvas.control(), DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(LocalSelectionTransfer.getTransfer());
        target.addDropListener(new ModelDrop(canvas, navigation));
    }

    @Override
    public void dragOver(DropTargetEvent event) {
        event.detail = dragged().isPresent() ? DND.DROP_COPY : DND.DROP_NONE;
    }

    @Override
    public void drop(DropTargetEvent event) {

        Rectangle at = event.display.map(null, canvas.control(), new Rectangle(event.x, event.y, 0, 0));
        dropAt(new Point(at.x, at.y));
    }

    public void dropAt(Point onCanvas) {
        canvas.control().setFocus();
        ItemId parent = canvas.nodeAt(onCanvas).map(Node::id).orElse(ItemId.ROOT);
        dragged()
                .ifPresent(model -> navigation
                        .session()
                        .ifPresent(session ->
                                session.editing().perform(new Operation.Instantiate(model.qualifiedName(), parent))));
    }

    private static Optional<ModelEntry> dragged() {
        return LocalSelectionTransfer.getTransfer().getSelection() instanceof IStructuredSelection selection
                        && selection.getFirstElement() instanceof ModelEntry model
                ? Optional.of(model)
                : Optional.empty();
    }
}
