package org.espalier.ui.diagram.canvas;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.espalier.diagram.content.Item;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.content.NodeKind;
import org.espalier.diagram.layout.Layout;
import org.espalier.diagram.layout.Point;
import org.espalier.ui.diagram.session.Board;
import org.espalier.ui.diagram.session.Navigation;
import org.espalier.ui.diagram.session.Session;

/** Selects, moves and zooms by keys. Deleting, renaming and undo are the workbench's commands, with its keys. */
public final class Keyboard {
    public static final double ZOOM_STEP = 1.25;

    private static final double NUDGE = 10;
    private static final Map<Integer, Point> ARROWS = Map.of(
            SWT.ARROW_LEFT,
            new Point(-1, 0),
            SWT.ARROW_RIGHT,
            new Point(1, 0),
            SWT.ARROW_UP,
            new Point(0, -1),
            SWT.ARROW_DOWN,
            new Point(0, 1));

    private final DiagramCanvas canvas;
    private final Board board;
    private final Navigation navigation;

    public Keyboard(DiagramCanvas canvas, Board board, Navigation navigation) {
        this.canvas = canvas;
        this.board = board;
        this.navigation = navigation;
    }

    public void listen() {
        canvas.control()
                .addListener(
                        SWT.KeyDown,
                        event -> navigation
                                .session()
                                .ifPresent(
                                        session -> board.layout().ifPresent(layout -> press(event, session, layout))));
    }

    private void press(Event key, Session session, Layout layout) {
        Item focus = board.focus().orElseThrow();
        Point arrow = ARROWS.get(key.keyCode);
        if (arrow != null && (key.stateMask & SWT.SHIFT) != 0) {
            session.move(NodeDrag.movableOn(board), arrow.times(NUDGE));
        } else if (arrow != null) {
            neighbourOf(focus, arrow, layout).ifPresent(next -> select(next, session));
        } else if (key.keyCode == SWT.PAGE_DOWN || key.keyCode == SWT.PAGE_UP) {
            List<Item> items = layout.diagram().items();
            select(
                    items.get(Math.floorMod(
                            items.indexOf(focus) + (key.keyCode == SWT.PAGE_DOWN ? 1 : -1), items.size())),
                    session);
        } else {
            type(key.character, focus, session);
        }
    }

    private void type(char character, Item focus, Session session) {
        switch (character) {
            case '+', '=' -> canvas.zoomBy(ZOOM_STEP);
            case '-' -> canvas.zoomBy(1 / ZOOM_STEP);
            case '0' -> canvas.fit();
            case SWT.BS -> navigation.goBack();
            case SWT.ESC -> board.select(List.of());
            default -> {
                if (character == SWT.CR && focus instanceof Node node) {
                    navigation.drillInto(node);
                } else if (character == ' ' && focus instanceof Node node && node.kind() == NodeKind.COUPLED) {
                    session.toggleExpanded(node.id());
                }
            }
        }
    }

    private void select(Item item, Session session) {
        board.select(List.of(item.id()));
        session.caret().reveal(item);
    }

    /** The nearest box in a direction, where a step aside counts double. From the frame, the first box. */
    private static Optional<Node> neighbourOf(Item item, Point direction, Layout layout) {
        Stream<Node> boxes =
                layout.diagram().root().all().skip(1).filter(node -> node.kind().isFree() && node != item);
        if (item.id().equals(ItemId.ROOT)) {
            return boxes.findFirst();
        }
        Function<Node, Point> offset = node ->
                layout.boxOf(node.id()).centre().minus(layout.boundsOf(item).centre());
        ToDoubleFunction<Point> ahead = way -> way.x() * direction.x() + way.y() * direction.y();
        ToDoubleFunction<Point> aside = way -> Math.abs(way.x() * direction.y() + way.y() * direction.x());
        return boxes.filter(node -> ahead.applyAsDouble(offset.apply(node)) > 1)
                .min(Comparator.comparing(
                        offset,
                        Comparator.comparingDouble(way -> ahead.applyAsDouble(way) + 2 * aside.applyAsDouble(way))));
    }
}
