package org.espalier.sirius.services;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.espalier.diagram.content.Edge;
import org.espalier.diagram.content.Item;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Node;
import org.espalier.sirius.handles.Drawing;
import org.espalier.sirius.handles.Handle;
import org.espalier.sirius.handles.Line;
import org.espalier.sirius.resource.ModelResource;
import org.espalier.sirius.resource.Shown;

/** What is in a diagram. Each mapping takes those of its domain class from these lists. */
public final class ContentServices {
    /** Whether the text still declares it. */
    public boolean isDeclared(Drawing drawing) {
        return ModelResource.of(drawing)
                .filter(resource -> resource.drawings().contains(drawing))
                .isPresent();
    }

    /** Every refresh begins here. */
    public List<Handle> frame(Drawing drawing) {
        return related(drawing, shown -> Stream.of(shown.refreshing().item()));
    }

    /** Ports, state variables and inner nodes. */
    public List<Handle> children(Handle parent) {
        return related(parent, shown -> shown.item() instanceof Node node ? node.children().stream() : Stream.empty());
    }

    /** The children of a component, if the diagram has a layer on besides its default one. */
    public List<Handle> insides(Handle component, EObject diagram) {
        boolean expanded =
                diagram.eGet(diagram.eClass().getEStructuralFeature("activatedLayers")) instanceof List<?> layers
                        && layers.size() > 1;
        return expanded ? children(component) : List.of();
    }

    /** The lines that run outside any component. */
    public List<Handle> lines(Drawing drawing) {
        return related(
                drawing,
                shown -> shown.diagram().edges().stream()
                        .filter(edge -> edge.holder().equals(ItemId.ROOT)));
    }

    public List<Handle> innerLines(Drawing drawing) {
        return related(
                drawing,
                shown -> shown.diagram().edges().stream()
                        .filter(edge -> !edge.holder().equals(ItemId.ROOT)));
    }

    public List<Handle> sourceShape(Line line) {
        return related(line, shown -> Stream.of(shown.diagram().node(((Edge) shown.item()).source())));
    }

    public List<Handle> targetShape(Line line) {
        return related(line, shown -> Stream.of(shown.diagram().node(((Edge) shown.item()).target())));
    }

    private static List<Handle> related(Handle handle, Function<Shown, Stream<? extends Item>> relation) {
        return Shown.of(handle)
                .map(shown -> shown.handlesOf(relation.apply(shown)))
                .orElse(List.of());
    }
}
