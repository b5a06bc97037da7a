package org.espalier.ui.diagram.canvas;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.espalier.diagram.content.Item;
import org.espalier.diagram.editing.Property;
import org.espalier.diagram.layout.Box;
import org.espalier.diagram.layout.Point;
import org.espalier.ui.diagram.session.Board;
import org.espalier.ui.diagram.session.Editing;

/** A field over a node, to type its new name in. */
public final class NameEditor {
    private static final int LEAST_WIDTH = 120;

    private NameEditor() {}

    public static Optional<String> nameOf(Board board, Item item) {
        return board.propertiesOf(item.id()).stream()
                .filter(property -> property.key() == Property.Key.NAME)
                .map(Property::value)
                .findFirst();
    }

    public static void open(DiagramCanvas canvas, Board board, Editing editing, Item item) {
        Box box = board.layout().orElseThrow().boundsOf(item);
        Point corner = canvas.viewport().onCanvas(box.corner());
        Text field = new Text(canvas.control(), SWT.BORDER);
        field.setText(nameOf(board, item).orElseThrow());
        field.setBounds(
                Math.max(0, (int) corner.x()),
                Math.max(0, (int) corner.y()),
                Math.max(LEAST_WIDTH, field.computeSize(SWT.DEFAULT, SWT.DEFAULT).x),
                field.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        field.selectAll();
        field.setFocus();
        Consumer<Boolean> close = keeps -> {
            if (field.getVisible()) {
                String name = field.getText();
                field.setVisible(false);
                // GTK is still delivering the event that closes it.
                field.getDisplay().asyncExec(field::dispose);
                if (keeps) {
                    editing.change(item.id(), Property.Key.NAME, name);
                }
            }
        };
        field.addListener(SWT.FocusOut, event -> close.accept(true));
        field.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_RETURN || event.detail == SWT.TRAVERSE_ESCAPE) {
                event.doit = false;
                close.accept(event.detail == SWT.TRAVERSE_RETURN);
                canvas.control().forceFocus();
            }
        });
    }
}
