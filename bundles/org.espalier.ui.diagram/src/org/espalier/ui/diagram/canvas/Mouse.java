package org.espalier.ui.diagram.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.espalier.diagram.content.DiagramKind;
import org.espalier.diagram.content.Edge;
import org.espalier.diagram.content.EdgeKind;
import org.espalier.diagram.content.Item;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.drawing.Marks;
import org.espalier.diagram.editing.Operation;
import org.espalier.diagram.layout.Layout;
import org.espalier.diagram.layout.Point;
import org.espalier.diagram.layout.Route;
import org.espalier.lang.base.Problem;
import org.espalier.ui.diagram.palette.Palette;
import org.espalier.ui.diagram.palette.PaletteEntry;
import org.espalier.ui.diagram.session.Board;
import org.espalier.ui.diagram.session.Navigation;
import org.espalier.ui.diagram.session.Session;

/** Turns the mouse into selections, moves and operations. */
public final class Mouse {
    private static final double DRAG_THRESHOLD = 4;
    private static final double GRIP_DISTANCE = 10;
    private static final double WHEEL_PIXELS = 14;
    private static final double WHEEL_ZOOM = 1.05;

    private final DiagramCanvas canvas;
    private final Board board;
    private final Navigation navigation;
    private final Palette palette;
    private Optional<Drag> drag = Optional.empty();
    private Point pressed = Point.ZERO;
    private boolean dragging;

    public Mouse(DiagramCanvas canvas, Board board, Navigation navigation, Palette palette) {
        this.canvas = canvas;
        this.board = board;
        this.navigation = navigation;
        this.palette = palette;
    }

    public void listen() {
        Control control = canvas.control();
        control.addListener(SWT.MouseDown, event -> navigation.session().ifPresent(session -> press(session, event)));
        control.addListener(SWT.MouseMove, event -> move(pointOf(event)));
        control.addListener(SWT.MouseUp, event -> release(true));
        control.addListener(SWT.MouseDoubleClick, event -> {
            if (event.button == 1
                    && canvas.itemAt(pointOf(event)).orElse(null) instanceof Node node
                    && node.inside().isPresent()) {
                release(false);
                navigation.drillInto(node);
            }
        });
        control.addListener(SWT.MouseVerticalWheel, event -> turn(event, (event.stateMask & SWT.SHIFT) != 0));
        control.addListener(SWT.MouseHorizontalWheel, event -> turn(event, true));
        control.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                release(false);
                palette.putDown();
            }
        });
        canvas.addMarker(this::mark);
    }

    private void press(Session session, Event event) {
        canvas.control().setFocus();
        canvas.control().setToolTipText(null);
        release(false);
        pressed = pointOf(event);
        if (event.button == 2) {
            drag = Optional.of(pan());
        } else if (event.button == 1 && palette.held().isPresent()) {
            canvas.nodeAt(pressed).ifPresent(node -> use(palette.held().orElseThrow(), session, node));
        } else if (event.button == 1) {
            drag = reconnection(session).or(() -> Optional.of(select(session, (event.stateMask & SWT.MOD1) != 0)));
        } else {
            select(session, false);
        }
    }

    private void use(PaletteEntry entry, Session session, Node node) {
        if (entry instanceof PaletteEntry.Wire wire) {
            drag = Optional.of(wireFrom(node, wire.kind(), session));
        } else {
            palette.putDown();
            ((PaletteEntry.Stamp) entry).use().accept(session, node.id());
        }
    }

    /** Gives what a drag from there would do. */
    private Drag select(Session session, boolean toggles) {
        Optional<Item> item = canvas.itemAt(pressed).filter(found -> !found.id().equals(ItemId.ROOT));
        List<ItemId> selected =
                new ArrayList<>(board.selection().stream().map(Item::id).toList());
        if (!toggles && item.filter(found -> selected.contains(found.id())).isEmpty()) {
            selected.clear();
        }
        item.map(Item::id).filter(id -> !(selected.remove(id) && toggles)).ifPresent(selected::add);
        board.select(selected);
        item.ifPresent(session.caret()::reveal);
        if (item.orElse(null) instanceof Node node) {
            if (node.kind().isPort() && board.diagram().orElseThrow().kind() == DiagramKind.COUPLED) {
                return wireFrom(node, EdgeKind.COUPLING, session);
            }
            if (node.kind().isFree()) {
                return new NodeDrag(canvas, board, session, pressed);
            }
        }
        return pan();
    }

    private Optional<Drag> reconnection(Session session) {
        if (!(board.focus().orElse(null) instanceof Edge edge)) {
            return Optional.empty();
        }
        Route route = board.layout().orElseThrow().routeOf(edge.id());
        Point point = canvas.viewport().inDiagram(pressed);
        return Stream.of(Operation.End.TARGET, Operation.End.SOURCE)
                .filter(end -> gripOf(route, end).distanceTo(point)
                        <= Math.min(2 * canvas.tolerance(), route.start().distanceTo(point)))
                .findFirst()
                .map(end -> new WireDrag(
                        canvas,
                        board,
                        session.editing(),
                        end == Operation.End.TARGET ? route.start() : route.end(),
                        node -> new Operation.Reconnect(edge.id(), end, node)));
    }

    /** The source's keeps off its port, from which a drag is to begin another coupling. */
    private static Point gripOf(Route route, Operation.End end) {
        return end == Operation.End.TARGET
                ? route.end()
                : route.start().towards(route.points().get(1), GRIP_DISTANCE);
    }

    private Drag wireFrom(Node source, EdgeKind kind, Session session) {
        Point anchor = board.layout().orElseThrow().boxOf(source.id()).centre();
        return new WireDrag(
                canvas, board, session.editing(), anchor, target -> new Operation.Connect(kind, source.id(), target));
    }

    private Drag pan() {
        Point held = canvas.viewport().inDiagram(pressed);
        return point -> canvas.viewport().pan(point.minus(canvas.viewport().onCanvas(held)));
    }

    private void move(Point point) {
        if (drag.isEmpty()) {
            String problem = canvas.itemAt(point)
                    .map(item -> board.problems().get(item.id()))
                    .map(Problem::message)
                    .orElse("");
            canvas.control().setToolTipText(problem.replace("&", "&&"));
        } else if (dragging || point.distanceTo(pressed) > DRAG_THRESHOLD) {
            dragging = true;
            drag.get().moveTo(point);
            canvas.redraw();
        }
    }

    private void release(boolean drops) {
        drag.ifPresent(ended -> {
            ended.end();
            if (dragging && drops) {
                ended.drop();
                palette.putDown();
            }
        });
        drag = Optional.empty();
        dragging = false;
        canvas.redraw();
    }

    private void turn(Event wheel, boolean sideways) {
        double distance = wheel.count * WHEEL_PIXELS;
        if ((wheel.stateMask & SWT.MOD1) != 0) {
            canvas.viewport().zoomBy(Math.pow(WHEEL_ZOOM, wheel.count), pointOf(wheel));
        } else {
            canvas.viewport().pan(sideways ? new Point(distance, 0) : new Point(0, distance));
        }
        canvas.redraw();
    }

    private void mark(Layout layout, Marks marks) {
        if (board.focus().orElse(null) instanceof Edge edge) {
            Stream.of(Operation.End.values()).forEach(end -> marks.handle(gripOf(layout.routeOf(edge.id()), end)));
        }
        drag.filter(unused -> dragging).ifPresent(current -> current.mark(layout, marks));
    }

    private static Point pointOf(Event event) {
        return new Point(event.x, event.y);
    }
}
