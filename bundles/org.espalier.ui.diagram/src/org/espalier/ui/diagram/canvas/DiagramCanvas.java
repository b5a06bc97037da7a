package org.espalier.ui.diagram.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.espalier.diagram.content.Diagram;
import org.espalier.diagram.content.Item;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.content.Subject;
import org.espalier.diagram.drawing.Ink;
import org.espalier.diagram.drawing.Marks;
import org.espalier.diagram.layout.Box;
import org.espalier.diagram.layout.Layout;
import org.espalier.diagram.layout.Point;
import org.espalier.ui.diagram.session.Board;

/** Shows a board, with the marks of its selection and its problems, and those that others add. */
public final class DiagramCanvas {
    private static final int VEIL_ALPHA = 150;

    private final Canvas control;
    private final Board board;
    private final Painter painter;
    private final Viewport viewport = new Viewport();
    private final List<BiConsumer<Layout, Marks>> markers = new ArrayList<>();
    private Optional<Subject> subject = Optional.empty();
    private Optional<ItemId> focus = Optional.empty();
    private int itemCount;

    public DiagramCanvas(Composite parent, Board board) {
        this.board = board;
        control = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        painter = new Painter(control.getDisplay());
        control.addListener(SWT.Paint, event -> paint(event.gc));
        control.addListener(SWT.Dispose, event -> painter.dispose());
        control.addListener(SWT.Resize, event -> redraw());
        control.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = board.focus()
                        .map(item -> board.diagram().orElseThrow().describe(item))
                        .orElse("Diagram")));
        board.addListener(this::followBoard);
    }

    public Canvas control() {
        return control;
    }

    public Viewport viewport() {
        return viewport;
    }

    /** Lets another draw on top, each time that the canvas is painted. */
    public void addMarker(BiConsumer<Layout, Marks> marker) {
        markers.add(marker);
    }

    public void redraw() {
        if (!control.isDisposed()) {
            board.picture().ifPresent(picture -> viewport.adapt(picture.bounds(), area()));
            control.redraw();
        }
    }

    public void fit() {
        viewport.fit();
        redraw();
    }

    public void zoomBy(double factor) {
        viewport.zoomBy(factor, area().centre());
        redraw();
    }

    /** What lies at a point of the canvas, or near enough for a pointer. */
    public Optional<Item> itemAt(Point point) {
        return board.layout().flatMap(layout -> layout.itemAt(viewport.inDiagram(point), tolerance()));
    }

    /** Beyond the frame, that is the frame. */
    public Optional<Node> nodeAt(Point point) {
        return board.layout()
                .map(layout -> layout.nodeAt(viewport.inDiagram(point), tolerance())
                        .orElse(layout.diagram().root()));
    }

    /** A few pixels, in the diagram's units. */
    double tolerance() {
        return 4 / viewport.zoom();
    }

    private void followBoard() {
        if (control.isDisposed()) {
            return;
        }
        Optional<Subject> shown = board.diagram().map(Diagram::subject);
        if (!shown.equals(subject)) {
            subject = shown;
            viewport.fit();
        }
        int count = board.diagram().map(diagram -> diagram.items().size()).orElse(0);
        if (count > itemCount) {
            viewport.resumeFitting();
        }
        itemCount = count;
        Optional<ItemId> selected = board.focus().map(Item::id);
        if (!selected.equals(focus)) {
            focus = selected;
            board.focus()
                    .ifPresent(
                            item -> viewport.reveal(board.layout().orElseThrow().boundsOf(item), area()));
            control.getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
        }
        redraw();
    }

    private void paint(GC gc) {
        Theme theme = Theme.of(control);
        gc.setBackground(theme.colour(Ink.PAPER));
        gc.fillRectangle(control.getClientArea());
        board.layout().ifPresent(layout -> {
            painter.paint(gc, board.picture().orElseThrow().shapes(), viewport, area(), theme);
            painter.paint(gc, marksOn(layout).shapes(), viewport, area(), theme);
        });
        if (board.syntaxError().isPresent()) {
            gc.setAlpha(VEIL_ALPHA);
            gc.setBackground(theme.colour(Ink.PAPER));
            gc.fillRectangle(control.getClientArea());
        }
    }

    private Marks marksOn(Layout layout) {
        Marks marks = new Marks(layout);
        board.selection().forEach(item -> marks.highlight(item, Ink.SELECTED));
        markers.forEach(marker -> marker.accept(layout, marks));
        board.problems()
                .forEach((id, problem) ->
                        layout.diagram().find(id).ifPresent(item -> marks.problem(item, problem.isError())));
        return marks;
    }

    private Box area() {
        Rectangle area = control.getClientArea();
        return new Box(0, 0, area.width, area.height);
    }
}
