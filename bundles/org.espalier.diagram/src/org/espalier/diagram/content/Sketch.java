package org.espalier.diagram.content;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.ide.text.Range;
import org.espalier.lang.structure.Entities;
import org.espalier.model.devs.Direction;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.Port;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.ses.Entity;

/** A diagram in the making. It keeps ids unique, which names are not in a text with errors. */
final class Sketch {
    private final ModelBase base;
    private final Subject subject;
    private final Map<ItemId, EObject> elements = new HashMap<>();
    private final List<Edge> edges = new ArrayList<>();
    private final Multiset<ItemId> wishes = HashMultiset.create();

    Sketch(ModelBase base, Subject subject) {
        this.base = base;
        this.subject = subject;
    }

    ModelBase base() {
        return base;
    }

    int size() {
        return elements.size();
    }

    boolean has(ItemId id) {
        return elements.containsKey(id);
    }

    Draft node(ItemId wanted, NodeKind kind, String label, EObject element) {
        return new Draft(register(wanted, element), kind, label, originOf(element));
    }

    /** The frame around a model, with the model's name and parameters. */
    Draft frame(NamedElement element) {
        Draft frame = node(ItemId.ROOT, NodeKind.MODEL, subject.name(), element);
        return element instanceof Model model ? frame.details(Captions.parameters(model)) : frame;
    }

    Node port(ItemId owner, Port port, String label) {
        NodeKind kind = port.getDirection() == Direction.INPUT ? NodeKind.INPUT : NodeKind.OUTPUT;
        return node(owner.port(port.getName()), kind, label, port).done();
    }

    void edge(EdgeKind kind, Ends ends, List<String> label, Set<Trait> traits, EObject element) {
        edge(kind, ends, label, traits, element, element);
    }

    /** For an edge whose text is more than its element's. */
    void edge(EdgeKind kind, Ends ends, List<String> label, Set<Trait> traits, EObject element, EObject written) {
        ItemId id = register(new ItemId(ends.source + " -> " + ends.target), element);
        edges.add(new Edge(id, kind, ends.source, ends.target, ends.holder, label, traits, originOf(written)));
    }

    Content finish(DiagramKind kind, Node root) {
        return new Content(base, new Diagram(subject, kind, root, edges), elements);
    }

    private ItemId register(ItemId wanted, EObject element) {
        int earlier = wishes.add(wanted, 1);
        ItemId id = earlier == 0 ? wanted : new ItemId(wanted + "#" + (earlier + 1));
        return elements.putIfAbsent(id, element) == null ? id : register(wanted, element);
    }

    private Origin originOf(EObject element) {
        INode text = NodeModelUtils.findActualNodeFor(element);
        return new Origin(base.sourceName(element), Range.of(text), text.getStartLine(), text.getEndLine());
    }

    /** Where an edge begins, ends and runs. */
    record Ends(ItemId source, ItemId target, ItemId holder) {
        Ends(ItemId source, ItemId target) {
            this(source, target, ItemId.ROOT);
        }
    }

    /** A node that has its id already, so that its children can build theirs on it. */
    final class Draft {
        private final ItemId id;
        private final NodeKind kind;
        private final String label;
        private final Origin origin;
        private final List<String> details = new ArrayList<>();
        private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
        private final List<Node> children = new ArrayList<>();
        private Optional<Subject> inside = Optional.empty();

        private Draft(ItemId id, NodeKind kind, String label, Origin origin) {
            this.id = id;
            this.kind = kind;
            this.label = label;
            this.origin = origin;
        }

        ItemId id() {
            return id;
        }

        Draft details(List<String> lines) {
            details.addAll(lines);
            return this;
        }

        Draft trait(Trait trait, boolean holds) {
            if (holds) {
                traits.add(trait);
            }
            return this;
        }

        /** An entity leads to its structure. */
        Draft leadingTo(NamedElement element) {
            inside = Optional.of(element instanceof Entity entity ? Entities.structureOf(entity) : element)
                    .filter(Subject::canBeOf)
                    .map(drawn -> Subject.of(base, drawn));
            return this;
        }

        Draft add(Node child) {
            children.add(child);
            return this;
        }

        Node done() {
            return new Node(
                    id, kind, label, List.copyOf(details), Set.copyOf(traits), origin, inside, List.copyOf(children));
        }
    }
}
