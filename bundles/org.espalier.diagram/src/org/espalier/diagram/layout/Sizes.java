package org.espalier.diagram.layout;

import java.util.List;
import java.util.stream.Stream;
import org.espalier.diagram.content.Edge;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.content.NodeKind;
import org.espalier.diagram.content.Trait;

/** How much room the parts of a node take. Layout and drawing must agree on this. */
public final class Sizes {
    public static final double PORT = 8;
    public static final double PORT_PITCH = 20;
    /** Between a border and the text within it. */
    public static final double INSET = 8;
    /** Between a frame and the nodes within it. */
    static final double PADDING = 24;

    private static final double START = 12;

    private Sizes() {}

    public static Lettering letteringOf(Node node) {
        return switch (node.kind()) {
            case ASPECT, SPECIALIZATION, ANY_PHASE -> Lettering.ROLE;
            case LEAF -> Lettering.NAME;
            case INPUT, OUTPUT, VARIABLE -> Lettering.SMALL;
            default -> Lettering.TITLE;
        };
    }

    /** The height of the label, the details and the state variables. */
    public static double headingOf(Node node) {
        return rowsFrom(node) + node.children(NodeKind.VARIABLE).size() * Lettering.SMALL.lineHeight() + INSET * 0.75;
    }

    /** Where the state variables begin. */
    static double rowsFrom(Node node) {
        return INSET * 0.75 + letteringOf(node).lineHeight() + node.details().size() * Lettering.SMALL.lineHeight();
    }

    /** The size of a node with nothing in it, as a box at the origin. */
    static Box leastOf(Node node) {
        if (node.kind() == NodeKind.START) {
            return new Box(0, 0, START, START);
        }
        List<String> rows = Stream.concat(
                        node.details().stream(),
                        node.children(NodeKind.VARIABLE).stream().map(Node::label))
                .toList();
        double heading = Math.max(letteringOf(node).widthOf(node.label()), Lettering.SMALL.widthOf(rows));
        double ports = labelsOf(node, NodeKind.INPUT) + labelsOf(node, NodeKind.OUTPUT) + 2 * INSET;
        double sides = switch (node.kind()) {
            case CONTROLLER, NETWORK, MEMORY, PHASE, ANY_PHASE -> 3.5 * INSET;
            default -> 2 * INSET;
        };
        double portRows = Math.max(
                        node.children(NodeKind.INPUT).size(),
                        node.children(NodeKind.OUTPUT).size())
                * PORT_PITCH;
        double width = Math.ceil(Math.max(heading, ports) + sides);
        double height = Math.ceil(headingOf(node) + portRows + (portRows > 0 ? 2 : 0));
        return node.isContainer()
                ? new Box(0, 0, Math.max(width, 7 * PADDING), Math.max(height, headingOf(node) + 2.5 * PADDING))
                : new Box(0, 0, Math.max(width, 48), height);
    }

    /** The width of the labels of one side's ports, as far as they are inside the node. */
    static double labelsOf(Node node, NodeKind side) {
        return node.kind() == NodeKind.MODEL
                ? 0
                : Lettering.SMALL.widthOf(
                        node.children(side).stream().map(Node::label).toList());
    }

    /** The frame's ports are named outside it, those of an expanded component above their couplings, and others inside. */
    static Box labelOf(Node port, Box at, Node owner) {
        double width = Lettering.SMALL.widthOf(port.label());
        double height = Lettering.SMALL.lineHeight();
        boolean toTheRight = port.kind() == NodeKind.INPUT != (owner.kind() == NodeKind.MODEL);
        double top = at.centre().y() - (owner.is(Trait.EXPANDED) ? height + 1 : height / 2);
        return new Box(toTheRight ? at.right() + 3 : at.x() - 3 - width, top, width, height);
    }

    static Box labelOf(Edge edge) {
        return new Box(0, 0, Lettering.SMALL.widthOf(edge.label()), edge.label().size() * Lettering.SMALL.lineHeight());
    }
}
