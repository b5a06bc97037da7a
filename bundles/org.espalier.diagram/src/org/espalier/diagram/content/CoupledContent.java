package org.espalier.diagram.content;

import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Components;
import org.espalier.lang.structure.Entities;
import org.espalier.lang.types.Interfaces;
import org.espalier.model.devs.AtomicModel;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.ComponentReference;
import org.espalier.model.devs.Composition;
import org.espalier.model.devs.Connection;
import org.espalier.model.devs.CoupledModel;
import org.espalier.model.devs.Endpoint;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.Removal;
import org.espalier.model.devs.StructureHandler;
import org.espalier.model.devs.Target;
import org.espalier.model.expressions.IfStatement;
import org.espalier.model.expressions.Statement;
import org.espalier.model.ses.Aspect;

/** Components with their ports, and the couplings between them. All members of a family are one box. */
final class CoupledContent {
    private final Sketch sketch;
    private final Set<ItemId> expanded;

    CoupledContent(Sketch sketch, Set<ItemId> expanded) {
        this.sketch = sketch;
        this.expanded = expanded;
    }

    Node frameOf(Composition body) {
        Sketch.Draft frame = sketch.frame(body);
        Interfaces.of(Ancestors.nearest(body, Model.class).orElseThrow())
                .forEach((port, carried) -> frame.add(sketch.port(frame.id(), port, Captions.typed(port, carried))));
        return fill(frame, body).done();
    }

    private Sketch.Draft fill(Sketch.Draft frame, Composition body) {
        List<? extends Composition> bodies =
                body instanceof Aspect aspect ? Entities.extendedBy(aspect) : List.of(body);
        Multimaps.asMap(Components.visibleIn(body))
                .values()
                .forEach(namesakes -> frame.add(component(frame.id(), namesakes)));
        for (Composition each : bodies) {
            Ancestors.within(each, Connection.class)
                    .forEach(connection ->
                            connection.getTargets().forEach(target -> couple(frame.id(), each, connection, target)));
            Ancestors.within(each, StructureHandler.class).forEach(handler -> showChanges(frame.id(), handler));
        }
        return frame;
    }

    /** One name may be declared in several branches and handlers. */
    private Node component(ItemId parent, List<Component> namesakes) {
        Component first = namesakes.get(0);
        Optional<Model> model = Components.modelOf(first);
        NodeKind kind = model.map(CoupledContent::kindOf).orElse(NodeKind.ATOMIC);
        String label = namesakes.size() > 1 && Components.rank(first) > 0
                ? first.getName() + "[*]"
                : Captions.withCopies(first);
        Sketch.Draft box = sketch.node(parent.child(first.getName()), kind, label, first)
                .details(Captions.wrapped(namesakes.stream()
                        .map(each -> Captions.modelOf(each.getModel()))
                        .distinct()
                        .collect(Collectors.joining(" or "))))
                .trait(Trait.STACKED, Components.rank(first) > 0)
                .trait(Trait.CONDITIONAL, first.isOptional() || namesakes.size() == 1 && isConditional(first));
        model.ifPresent(box::leadingTo);
        for (Component each : namesakes) {
            Interfaces.of(each.getModel()).keySet().stream()
                    .filter(port ->
                            port.getName() != null && !sketch.has(box.id().port(port.getName())))
                    .forEach(port -> box.add(sketch.port(box.id(), port, port.getName())));
        }
        if (expanded.contains(box.id()) && model.orElse(null) instanceof CoupledModel inner && parses(inner)) {
            fill(box.trait(Trait.EXPANDED, true), inner);
        }
        return box.done();
    }

    private void couple(ItemId holder, Composition body, Connection connection, Target target) {
        List<String> label = new ArrayList<>();
        String members = (indicesOf("from ", connection.getSource()) + indicesOf(" to ", target)).strip();
        if (!members.isEmpty()) {
            label.add(Captions.brief(members));
        }
        label.addAll(Captions.lines("via ", connection.getNeighborhood()));
        label.addAll(Captions.guards(connection, body));
        label.addAll(Captions.lines("@", connection.getGuard()));
        label.addAll(Captions.lines("!", target.getValue()));
        portOf(holder, connection.getSource())
                .ifPresent(source -> portOf(holder, target)
                        .ifPresent(end -> sketch.edge(
                                EdgeKind.COUPLING,
                                new Sketch.Ends(source, end, holder),
                                label,
                                isConditional(connection) ? Set.of(Trait.CONDITIONAL) : Set.of(),
                                target,
                                connection.getTargets().get(0) == target ? connection : target)));
    }

    private void showChanges(ItemId holder, StructureHandler handler) {
        Map<String, String> verbs = new LinkedHashMap<>();
        Ancestors.within(handler, Component.class).forEach(added -> verbs.put(added.getName(), "adds"));
        Ancestors.within(handler, Removal.class).stream()
                .flatMap(removal -> removal.getComponents().stream())
                .map(ComponentReference::getComponent)
                .filter(removed -> !removed.eIsProxy())
                .forEach(removed ->
                        verbs.merge(removed.getName(), "removes", (was, now) -> was.equals(now) ? was : "replaces"));
        portOf(holder, handler.getSource())
                .ifPresent(port -> verbs.forEach((name, verb) -> sketch.edge(
                        EdgeKind.CHANGE,
                        new Sketch.Ends(port, holder.child(name), holder),
                        List.of(verb),
                        Set.of(),
                        handler)));
    }

    private Optional<ItemId> portOf(ItemId holder, Endpoint endpoint) {
        if (endpoint.getPort().eIsProxy()) {
            return Optional.empty();
        }
        ItemId owner = endpoint.getOwner() == null
                ? holder
                : holder.child(endpoint.getOwner().getComponent().getName());
        return Optional.of(owner.port(endpoint.getPort().getName())).filter(sketch::has);
    }

    private boolean parses(Model model) {
        return sketch.base().parses(sketch.base().sourceOf(model));
    }

    private static String indicesOf(String lead, Endpoint endpoint) {
        return endpoint.getOwner() == null
                ? ""
                : Captions.enclosed(lead + "[", endpoint.getOwner().getIndices(), "]");
    }

    private static boolean isConditional(Statement statement) {
        return Components.isDynamic(statement)
                || Ancestors.nearest(statement, IfStatement.class).isPresent();
    }

    private static NodeKind kindOf(Model model) {
        return model instanceof AtomicModel
                ? NodeKind.ATOMIC
                : model instanceof CoupledModel ? NodeKind.COUPLED : NodeKind.DESIGN;
    }
}
