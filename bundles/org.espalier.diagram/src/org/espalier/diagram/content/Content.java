package org.espalier.diagram.content;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.base.ModelBase;
import org.espalier.model.architectures.Architecture;
import org.espalier.model.devs.AtomicModel;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.Composition;
import org.espalier.model.devs.Model;
import org.espalier.model.expressions.NamedElement;

/** A diagram with the model's element behind each item. It must not be used after its model base has changed. */
public final class Content {
    private final ModelBase base;
    private final Diagram diagram;
    private final Map<ItemId, EObject> elements;

    Content(ModelBase base, Diagram diagram, Map<ItemId, EObject> elements) {
        this.base = base;
        this.diagram = diagram;
        this.elements = elements;
    }

    /**
     * Empty if the subject is gone or its source has a syntax error. What other errors leave unknown is left out.
     *
     * @param expanded the coupled components that are to show their inside
     */
    public static Optional<Content> of(ModelBase base, Subject subject, Set<ItemId> expanded) {
        return subject.findIn(base).map(element -> ofElement(base, element, expanded));
    }

    /** The same for one of {@link Subject#elementsIn}. */
    public static Content ofElement(ModelBase base, NamedElement element, Set<ItemId> expanded) {
        Sketch sketch = new Sketch(base, Subject.of(base, element));
        DiagramKind kind = DiagramKind.of(element);
        Node frame = switch (kind) {
            case COUPLED -> new CoupledContent(sketch, expanded).frameOf((Composition) element);
            case ATOMIC -> new AtomicContent(sketch, (AtomicModel) element).frame();
            case SES -> new SesContent(sketch, (Model) element).frame();
            case ARCHITECTURE -> new ArchitectureContent(sketch, (Architecture) element).frame();
        };
        return sketch.finish(kind, frame);
    }

    public ModelBase base() {
        return base;
    }

    public Diagram diagram() {
        return diagram;
    }

    /**
     * The element that an item stands for. That of a coupling is its target. That of a transition is its {@code goto};
     * without one, its handler; without that, the phase that it leads to.
     */
    public EObject elementOf(ItemId item) {
        return Objects.requireNonNull(elements.get(item), item.path());
    }

    /** Where a component of a structure's tree stands in a pruning, such as {@code node[*].cache}. */
    public String pathOf(ItemId node) {
        return diagram.firstEdgeTo(node)
                .map(edge -> elementOf(edge.id()) instanceof Component component
                        ? Choices.below(pathOf(edge.source()), component)
                        : pathOf(edge.source()))
                .orElse("");
    }
}
