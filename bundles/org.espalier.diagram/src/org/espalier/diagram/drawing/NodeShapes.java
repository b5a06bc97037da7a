package org.espalier.diagram.drawing;

import java.util.List;
import java.util.function.Consumer;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.content.NodeKind;
import org.espalier.diagram.content.Trait;
import org.espalier.diagram.layout.Box;
import org.espalier.diagram.layout.Layout;
import org.espalier.diagram.layout.Lettering;
import org.espalier.diagram.layout.Point;
import org.espalier.diagram.layout.Sizes;

/** Draws nodes. Kinds differ in outline as well as in colour, for print and for those who do not tell colours apart. */
final class NodeShapes {
    private static final double STACKING = 3.5;
    private static final double CHAMFER = 9;

    private final Layout layout;
    private final Consumer<Shape> out;

    NodeShapes(Layout layout, Consumer<Shape> out) {
        this.layout = layout;
        this.out = out;
    }

    void draw(Node node) {
        Box box = layout.boxOf(node.id());
        switch (node.kind()) {
            case INPUT, OUTPUT -> {
                out.accept(Figure.box(
                        box, 0, node.kind() == NodeKind.INPUT ? Ink.PAPER : Ink.LINE, Stroke.thin(Ink.LINE)));
                out.accept(Caption.at(layout.labelOf(node).corner(), node.label(), Lettering.SMALL, Ink.TEXT));
            }
            case VARIABLE -> out.accept(Caption.at(box.corner(), node.label(), Lettering.SMALL, Ink.TEXT));
            case START -> out.accept(Figure.dot(box.centre(), box.width(), Ink.LINE));
            default -> {
                for (int copy = node.is(Trait.STACKED) ? 2 : 0; copy >= 0; copy--) {
                    drawBody(node, box.shifted(new Point(STACKING, -STACKING).times(copy)));
                }
                drawHeading(node, box);
            }
        }
    }

    private void drawBody(Node node, Box box) {
        boolean faded = node.is(Trait.EXCLUDED);
        Ink fill = faded ? Ink.PAPER : fillOf(node);
        Ink border = faded
                ? Ink.FADED
                : node.kind() == NodeKind.MODEL || node.kind() == NodeKind.LAYER ? Ink.BORDER : Ink.LINE;
        Stroke stroke = new Stroke(border, node.is(Trait.CHOSEN) ? 2.2 : 1.1, Stroke.Dash.SOLID)
                .dashed(node.is(Trait.CONDITIONAL) || node.kind() == NodeKind.ANY_PHASE);
        switch (node.kind()) {
            case ASPECT, SPECIALIZATION -> {
                if (node.is(Trait.CHOSEN)) {
                    out.accept(Figure.box(box, box.height(), Ink.GREEN, stroke));
                }
            }
            case CONTROLLER -> out.accept(Figure.polygon(hexagonIn(box), fill, stroke));
            case NETWORK -> out.accept(Figure.box(box, box.height(), fill, stroke));
            case PHASE, ANY_PHASE -> out.accept(Figure.box(box, 10, fill, stroke));
            case MODEL, LAYER, CLUSTER, ATOMIC -> out.accept(Figure.box(box, 5, fill, stroke));
            default -> out.accept(Figure.box(box, 0, fill, stroke));
        }
        if (node.kind() == NodeKind.MEMORY) {
            for (double x : new double[] {box.x() + 5, box.right() - 5}) {
                out.accept(Figure.line(List.of(new Point(x, box.y()), new Point(x, box.bottom())), 0, stroke));
            }
        }
    }

    private void drawHeading(Node node, Box box) {
        boolean faded = node.is(Trait.EXCLUDED);
        boolean atTop = node.isContainer() || !node.ports().isEmpty();
        double top = box.y() + Sizes.INSET * 0.75 + (atTop ? 0 : (box.height() - Sizes.headingOf(node)) / 2);
        top = drawLine(node, top, node.label(), Sizes.letteringOf(node), faded ? Ink.FADED : Ink.TEXT);
        for (String detail : node.details()) {
            top = drawLine(node, top, detail, Lettering.SMALL, faded ? Ink.FADED : Ink.DETAIL);
        }
        if (node.kind() == NodeKind.MODEL || !node.ports().isEmpty()) {
            double y = box.y() + Sizes.headingOf(node) - 2;
            out.accept(Figure.line(
                    List.of(new Point(box.x(), y), new Point(box.right(), y)),
                    0,
                    new Stroke(Ink.BORDER, 0.7, Stroke.Dash.SOLID)));
        }
    }

    /** Gives the top of the next line. */
    private double drawLine(Node node, double top, String text, Lettering lettering, Ink ink) {
        Box box = layout.boxOf(node.id());
        out.accept(
                node.isContainer()
                        ? Caption.at(new Point(box.x() + Sizes.INSET, top), text, lettering, ink)
                        : Caption.centred(box.centre().x(), top, text, lettering, ink));
        return top + lettering.lineHeight();
    }

    private static Ink fillOf(Node node) {
        if (node.is(Trait.CHOSEN)) {
            return Ink.GREEN;
        }
        return switch (node.kind()) {
            case MODEL, ANY_PHASE -> Ink.PAPER;
            case LAYER, CLUSTER, LEAF -> Ink.PANEL;
            case COUPLED -> node.is(Trait.EXPANDED) ? Ink.PANEL : Ink.GREEN;
            case PHASE -> node.is(Trait.PASSIVE) ? Ink.PANEL : Ink.BLUE;
            case DESIGN, CONTROLLER -> Ink.AMBER;
            case MEMORY -> Ink.GREEN;
            case NETWORK -> Ink.VIOLET;
            default -> Ink.BLUE;
        };
    }

    private static List<Point> hexagonIn(Box box) {
        double middle = box.centre().y();
        return List.of(
                new Point(box.x(), middle),
                new Point(box.x() + CHAMFER, box.y()),
                new Point(box.right() - CHAMFER, box.y()),
                new Point(box.right(), middle),
                new Point(box.right() - CHAMFER, box.bottom()),
                new Point(box.x() + CHAMFER, box.bottom()));
    }
}
