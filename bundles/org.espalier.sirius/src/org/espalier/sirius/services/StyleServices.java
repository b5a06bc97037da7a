package org.espalier.sirius.services;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.diagram.content.Edge;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.content.NodeKind;
import org.espalier.diagram.content.Trait;
import org.espalier.sirius.handles.Handle;
import org.espalier.sirius.handles.Shape;
import org.espalier.sirius.resource.Shown;

/** Labels, sizes, and the conditions of styles. Sirius counts sizes in tens of pixels. */
public final class StyleServices {
    private static final double LETTER_WIDTH = 0.75;
    private static final double LINE_HEIGHT = 1.6;
    private static final int PORT_PITCH = 4;

    public String label(Handle handle) {
        return linesOf(handle).collect(Collectors.joining("\n"));
    }

    public String description(Handle handle) {
        return Shown.of(handle)
                .map(shown -> shown.diagram().describe(shown.item()))
                .orElse("");
    }

    public int width(Shape shape) {
        return 3
                + (int) Math.ceil(LETTER_WIDTH
                        * linesOf(shape).mapToInt(String::length).max().orElse(0));
    }

    /** Enough for its label, and for the ports of either side. */
    public int height(Shape shape) {
        int ports = nodeOf(shape)
                .map(node -> Math.max(
                        node.children(NodeKind.INPUT).size(),
                        node.children(NodeKind.OUTPUT).size()))
                .orElse(0);
        return 1
                + Math.max(PORT_PITCH * ports, (int)
                        Math.ceil(LINE_HEIGHT * linesOf(shape).count()));
    }

    public boolean isComposite(Handle component) {
        return nodeOf(component).filter(node -> node.kind() != NodeKind.ATOMIC).isPresent();
    }

    public boolean isStacked(Handle handle) {
        return has(handle, Trait.STACKED);
    }

    public boolean isConditional(Handle handle) {
        return has(handle, Trait.CONDITIONAL);
    }

    public boolean isPassive(Handle handle) {
        return has(handle, Trait.PASSIVE);
    }

    public boolean isChosen(Handle handle) {
        return has(handle, Trait.CHOSEN);
    }

    public boolean isExcluded(Handle handle) {
        return has(handle, Trait.EXCLUDED);
    }

    private static boolean has(Handle handle, Trait trait) {
        return Shown.of(handle).filter(shown -> shown.item().is(trait)).isPresent();
    }

    private static Optional<Node> nodeOf(Handle handle) {
        return Shown.of(handle).map(Shown::item).filter(Node.class::isInstance).map(Node.class::cast);
    }

    private static Stream<String> linesOf(Handle handle) {
        return Shown.of(handle).stream()
                .map(Shown::item)
                .flatMap(item -> item instanceof Node node
                        ? Stream.concat(Stream.of(node.label()), node.details().stream())
                        : ((Edge) item).label().stream());
    }
}
