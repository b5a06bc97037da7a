package org.espalier.diagram.drawing;

import java.util.ArrayList;
import java.util.List;
import org.espalier.diagram.content.Edge;
import org.espalier.diagram.content.Item;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.layout.Box;
import org.espalier.diagram.layout.Layout;
import org.espalier.diagram.layout.Lettering;
import org.espalier.diagram.layout.Point;
import org.espalier.diagram.layout.Route;

/** What an editor draws on top of a picture: the selection, problems, breakpoints, a run's state and a drag. */
public final class Marks {
    private static final double BADGE = 13;

    private final Layout layout;
    private final List<Shape> shapes = new ArrayList<>();
    private final EdgeShapes edges;

    public Marks(Layout layout) {
        this.layout = layout;
        this.edges = new EdgeShapes(layout, shapes::add);
    }

    public List<Shape> shapes() {
        return shapes;
    }

    public void highlight(Item item, Ink ink) {
        if (item instanceof Edge edge) {
            edges.drawLine(edge, ink, 2.2);
        } else {
            shapes.add(Figure.outline(layout.boundsOf(item).grown(2.5), 6, new Stroke(ink, 2, Stroke.Dash.SOLID)));
        }
    }

    /** A component whose time is up next. */
    public void imminent(Item item) {
        shapes.add(
                Figure.outline(layout.boundsOf(item).grown(2.5), 6, new Stroke(Ink.ACTIVE, 1.5, Stroke.Dash.DASHED)));
    }

    /** Where an end of an edge can be taken hold of. */
    public void handle(Point at) {
        shapes.add(Figure.box(Box.around(at, 8, 8), 4, Ink.PAPER, new Stroke(Ink.SELECTED, 1.8, Stroke.Dash.SOLID)));
    }

    public void problem(Item item, boolean isError) {
        Box box = anchorOf(item);
        Point centre = item instanceof Node node && node.kind().isFree()
                ? new Point(box.right(), box.y())
                : new Point(box.right() + BADGE / 2 + 2, box.centre().y());
        shapes.add(Figure.dot(centre, BADGE, isError ? Ink.ERROR : Ink.WARNING));
        shapes.add(Caption.centred(
                centre.x(),
                centre.y() - Lettering.SMALL.lineHeight() / 2,
                isError ? "×" : "!",
                Lettering.SMALL,
                Ink.PAPER));
    }

    public void breakpoint(Item item) {
        Box box = anchorOf(item);
        Point centre = item instanceof Node node && node.kind().isFree()
                ? box.corner().plus(new Point(2, 2))
                : new Point(box.x() - 6, box.centre().y());
        shapes.add(Figure.box(Box.around(centre, 9, 9), 9, Ink.SELECTED, Stroke.thin(Ink.PAPER)));
    }

    /** A few words on a node's lower border, or on an edge. */
    public void tag(Item item, String text, Ink ink) {
        Box box = item instanceof Edge ? layout.routeOf(item.id()).longestStretch() : layout.boundsOf(item);
        Point centre = item instanceof Edge
                ? box.centre().plus(new Point(0, box.width() > box.height() ? 11 : 0))
                : new Point(box.centre().x(), box.bottom() + 6);
        Box tag = Box.around(centre, Lettering.SMALL.widthOf(text) + 10, Lettering.SMALL.lineHeight() + 1);
        shapes.add(Figure.box(tag, 7, Ink.PAPER, Stroke.thin(ink)));
        shapes.add(Caption.centred(centre.x(), tag.y() + 0.5, text, Lettering.SMALL, ink));
    }

    /** Where a node would go. */
    public void ghost(Node node, Point shift) {
        shapes.add(Figure.outline(
                layout.boxOf(node.id()).shifted(shift),
                5,
                Stroke.thin(Ink.SELECTED).dashed(true)));
    }

    /** An edge that is being drawn. */
    public void wire(Point from, Point to, Ink ink) {
        edges.drawArrow(List.of(from, to), 0, new Stroke(ink, 1.8, Stroke.Dash.SOLID));
    }

    private Box anchorOf(Item item) {
        if (item instanceof Node) {
            return layout.boundsOf(item);
        }
        Route route = layout.routeOf(item.id());
        return route.label().orElseGet(() -> Box.around(route.longestStretch().centre(), 0, 0));
    }
}
