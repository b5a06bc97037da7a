package org.espalier.diagram.layout;

import com.google.common.collect.Iterables;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.elk.alg.layered.graph.LEdge;
import org.eclipse.elk.alg.layered.graph.LGraph;
import org.eclipse.elk.alg.layered.graph.LNode;
import org.eclipse.elk.alg.layered.graph.Layer;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.alg.ILayoutPhase;
import org.eclipse.elk.core.alg.ILayoutProcessor;
import org.eclipse.elk.core.testing.TestController;
import org.espalier.diagram.content.Diagram;

/**
 * Stops a layout that would take minutes and gigabytes. ELK makes a node for each layer that an edge passes, and how many
 * those are is only known once it has chosen the layers. Its hook for tests is the one way to look in between.
 */
final class LayoutLimits implements TestController.ILayoutExecutionListener {
    private static final int MOST_ITEMS = 200_000;
    private static final int MOST_PASSINGS = 500_000;

    private final Diagram diagram;

    private LayoutLimits(Diagram diagram) {
        this.diagram = diagram;
    }

    static TestController watching(Diagram diagram) {
        int items = diagram.items().size();
        if (items > MOST_ITEMS) {
            throw new TooLargeException(diagram, "boxes, ports and lines", items, MOST_ITEMS);
        }
        TestController controller = new TestController(LayeredOptions.ALGORITHM_ID);
        controller.addLayoutExecutionListener(new LayoutLimits(diagram));
        return controller;
    }

    @Override
    public void layoutProcessorReady(ILayoutProcessor<?> processor, Object graph, boolean isRoot) {
        // There is nothing to count before a phase that was not there after the last.
    }

    @Override
    public void layoutProcessorFinished(ILayoutProcessor<?> processor, Object graph, boolean isRoot) {
        long passings = processor instanceof ILayoutPhase && graph instanceof LGraph layered ? passingsIn(layered) : 0;
        if (passings > MOST_PASSINGS) {
            throw new TooLargeException(
                    diagram, "places where a line passes a column of boxes", passings, MOST_PASSINGS);
        }
    }

    private static long passingsIn(LGraph graph) {
        Map<Layer, Integer> indices = new HashMap<>();
        graph.getLayers().forEach(layer -> indices.put(layer, indices.size()));
        long passings = 0;
        for (LNode node : Iterables.concat(graph.getLayers())) {
            int from = indices.get(node.getLayer());
            for (LEdge edge : node.getOutgoingEdges()) {
                passings += Math.max(
                        0, indices.getOrDefault(edge.getTarget().getNode().getLayer(), from) - from - 1);
            }
        }
        return passings;
    }
}
