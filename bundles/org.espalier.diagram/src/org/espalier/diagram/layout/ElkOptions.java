package org.espalier.diagram.layout;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.EdgeLabelSideSelection;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.SelfLoopDistributionStrategy;
import org.eclipse.elk.alg.layered.options.SelfLoopOrderingStrategy;
import org.eclipse.elk.alg.mrtree.options.EdgeRoutingMode;
import org.eclipse.elk.alg.mrtree.options.MrTreeOptions;
import org.eclipse.elk.core.math.ElkMargin;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.ContentAlignment;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.HierarchyHandling;
import org.eclipse.elk.core.options.PortAlignment;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.options.SizeConstraint;
import org.eclipse.elk.core.util.IndividualSpacings;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.espalier.diagram.content.Diagram;
import org.espalier.diagram.content.DiagramKind;
import org.espalier.diagram.content.Edge;
import org.espalier.diagram.content.EdgeKind;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.content.NodeKind;

/** How each kind of diagram is laid out: couplings and transitions from left to right, trees and machines downwards. */
final class ElkOptions {
    /** Beyond so many edges, speed counts for more than polish. */
    private static final int SMALL = 80;

    private final Diagram diagram;
    private final Map<ItemId, Edge> firstLinks = new HashMap<>();

    ElkOptions(Diagram diagram) {
        this.diagram = diagram;
        diagram.edges().forEach(edge -> firstLinks.putIfAbsent(edge.source(), edge));
    }

    void configure(Node node, ElkNode shape) {
        if (!node.ports().isEmpty()) {
            shape.setProperty(
                    CoreOptions.PORT_CONSTRAINTS,
                    diagram.kind() == DiagramKind.ATOMIC ? PortConstraints.FIXED_ORDER : PortConstraints.FIXED_SIDE);
            shape.setProperty(CoreOptions.PORT_ALIGNMENT_DEFAULT, PortAlignment.CENTER);
            IndividualSpacings own = new IndividualSpacings();
            own.setProperty(CoreOptions.SPACING_PORTS_SURROUNDING, new ElkMargin(Sizes.headingOf(node), 0, 2, 0));
            shape.setProperty(CoreOptions.SPACING_INDIVIDUAL, own);
        }
        if (!isDownwards() && node.kind() != NodeKind.START) {
            // A box grows with the arrows at its sides.
            shape.setProperty(
                    CoreOptions.NODE_SIZE_CONSTRAINTS, EnumSet.of(SizeConstraint.MINIMUM_SIZE, SizeConstraint.PORTS));
            shape.setProperty(CoreOptions.NODE_SIZE_MINIMUM, new KVector(shape.getWidth(), shape.getHeight()));
        }

        shape.setProperty(LayeredOptions.EDGE_ROUTING_SELF_LOOP_DISTRIBUTION, SelfLoopDistributionStrategy.NORTH_SOUTH);
        shape.setProperty(LayeredOptions.EDGE_ROUTING_SELF_LOOP_ORDERING, SelfLoopOrderingStrategy.SEQUENCED);
        if (node.isContainer()) {
            configureInside(node, shape);
        }
    }

    void configure(Node port, ElkPort pin) {
        pin.setProperty(CoreOptions.PORT_SIDE, port.kind() == NodeKind.INPUT ? PortSide.WEST : PortSide.EAST);
        pin.setProperty(CoreOptions.PORT_BORDER_OFFSET, -Sizes.PORT / 2);
        // Indices run clockwise, so upwards on the left.
        int rank = pin.getParent().getPorts().size();
        pin.setProperty(CoreOptions.PORT_INDEX, port.kind() == NodeKind.INPUT ? -rank : rank);
    }

    void configure(Edge edge, ElkEdge line) {
        if (edge.kind() == EdgeKind.START) {
            line.setProperty(LayeredOptions.PRIORITY_STRAIGHTNESS, 5);
        }
    }

    /**
     * Whether a coupling is to pass a point of its own. ELK would take one between a frame's own ports for a loop around it.
     * And it joins all couplings that share ports into one net, in which a fork that meets a merge shows ways that do not exist.
     */
    boolean needsWaypoint(Edge edge) {
        if (edge.kind() != EdgeKind.COUPLING) {
            return false;
        }
        Node owner = diagram.parentOf(edge.source()).orElseThrow();
        if (owner == diagram.parentOf(edge.target()).orElseThrow()) {
            return owner.id().equals(edge.holder());
        }
        List<Edge> others = diagram.edges().size() > SMALL || !edge.label().isEmpty()
                ? List.of()
                : diagram.edges().stream()
                        .filter(other -> other != edge
                                && other.holder().equals(edge.holder())
                                && other.label().isEmpty())
                        .toList();
        return others.stream().anyMatch(other -> other.source().equals(edge.source()))
                && others.stream().anyMatch(other -> other.target().equals(edge.target()));
    }

    /** A network hangs below the first part that it joins, and above the others. */
    boolean isUpward(Edge edge) {
        return edge.kind() == EdgeKind.LINK && firstLinks.get(edge.source()) == edge;
    }

    private void configureInside(Node node, ElkNode shape) {

        shape.setProperty(CoreOptions.DIRECTION, isDownwards() ? Direction.DOWN : Direction.RIGHT);
        shape.setProperty(
                CoreOptions.PADDING,
                new ElkPadding(
                        Sizes.headingOf(node) + Sizes.PADDING * 0.75,
                        Sizes.PADDING + Sizes.labelsOf(node, NodeKind.OUTPUT),
                        Sizes.PADDING * 0.75,
                        Sizes.PADDING + Sizes.labelsOf(node, NodeKind.INPUT)));
        Box least = Sizes.leastOf(node);
        shape.setProperty(CoreOptions.NODE_SIZE_CONSTRAINTS, EnumSet.of(SizeConstraint.MINIMUM_SIZE));
        // ELK turns a nested graph to lay it out downwards, but not its least size.
        boolean turned = isDownwards()
                && node.kind() != NodeKind.MODEL
                && !node.children().isEmpty();
        shape.setProperty(
                CoreOptions.NODE_SIZE_MINIMUM,
                turned ? new KVector(least.height(), least.width()) : new KVector(least.width(), least.height()));
        shape.setProperty(CoreOptions.CONTENT_ALIGNMENT, EnumSet.of(ContentAlignment.H_CENTER, ContentAlignment.V_TOP));
        if (diagram.kind() == DiagramKind.SES) {
            shape.setProperty(CoreOptions.ALGORITHM, MrTreeOptions.ALGORITHM_ID);
            shape.setProperty(MrTreeOptions.EDGE_ROUTING_MODE, EdgeRoutingMode.MIDDLE_TO_MIDDLE);
            shape.setProperty(CoreOptions.SPACING_NODE_NODE, 28.0);
        } else {
            configureLayers(shape);
        }
    }

    private void configureLayers(ElkNode shape) {
        shape.setProperty(CoreOptions.ALGORITHM, LayeredOptions.ALGORITHM_ID);
        shape.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        shape.setProperty(CoreOptions.SEPARATE_CONNECTED_COMPONENTS, false);
        shape.setProperty(CoreOptions.SPACING_NODE_NODE, 28.0);
        shape.setProperty(CoreOptions.SPACING_NODE_SELF_LOOP, 20.0);
        shape.setProperty(CoreOptions.SPACING_EDGE_NODE, 16.0);
        shape.setProperty(CoreOptions.SPACING_EDGE_EDGE, 15.0);
        shape.setProperty(CoreOptions.SPACING_EDGE_LABEL, 2.0);
        shape.setProperty(CoreOptions.SPACING_PORT_PORT, Sizes.PORT_PITCH - Sizes.PORT);
        shape.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 16.0);
        shape.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 24.0);
        shape.setProperty(LayeredOptions.EDGE_LABELS_SIDE_SELECTION, EdgeLabelSideSelection.ALWAYS_UP);
        shape.setProperty(LayeredOptions.THOROUGHNESS, diagram.edges().size() <= SMALL ? 12 : 1);
        if (diagram.kind() == DiagramKind.ARCHITECTURE) {
            shape.setProperty(CoreOptions.HIERARCHY_HANDLING, HierarchyHandling.INCLUDE_CHILDREN);
            shape.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
        } else {
            // Of the components in a cycle, the one that is declared first comes first; of phases, the one that is
            // entered first.
            shape.setProperty(
                    LayeredOptions.CYCLE_BREAKING_STRATEGY,
                    diagram.kind() == DiagramKind.ATOMIC
                            ? CycleBreakingStrategy.DEPTH_FIRST
                            : CycleBreakingStrategy.GREEDY_MODEL_ORDER);
        }
    }

    private boolean isDownwards() {
        return diagram.kind() == DiagramKind.SES || diagram.kind() == DiagramKind.ARCHITECTURE;
    }
}
