package org.espalier.diagram.editing;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.espalier.diagram.content.Content;
import org.espalier.diagram.content.Diagram;
import org.espalier.diagram.content.Edge;
import org.espalier.diagram.content.EdgeKind;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.content.NodeKind;
import org.espalier.lang.ide.names.FreeNames;
import org.espalier.lang.ide.text.Range;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Components;
import org.espalier.lang.structure.Entities;
import org.espalier.lang.structure.Wording;
import org.espalier.model.architectures.Architecture;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.Composition;
import org.espalier.model.devs.Connection;
import org.espalier.model.devs.DevsPackage;
import org.espalier.model.devs.Direction;
import org.espalier.model.devs.Endpoint;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.Port;
import org.espalier.model.devs.Target;
import org.espalier.model.fuzzy.RuleBase;

/** Components, ports and couplings. What is done inside an expanded component changes that component's model. */
final class CoupledEditor implements Editor {
    private final Content content;
    private final Diagram diagram;
    private final Rewrite rewrite;
    private final Members members;

    CoupledEditor(Content content, Rewrite rewrite) {
        this.content = content;
        this.diagram = content.diagram();
        this.rewrite = rewrite;
        this.members = new Members(rewrite);
    }

    @Override
    public void create(Tool tool, Node parent) {
        if (tool == Tool.INPUT || tool == Tool.OUTPUT) {
            members.addPort(
                    modelOf(parent.kind().isPort() ? ownerOf(parent) : parent),
                    tool == Tool.INPUT ? Direction.INPUT : Direction.OUTPUT);
            return;
        }
        Composition body = bodyAround(parent);
        boolean atomic = tool == Tool.ATOMIC_COMPONENT;
        String model = Skeletons.freeName(content.base(), atomic ? "Atomic" : "Coupled");
        members.add(body, Component.class, "component " + FreeNames.within(body, "part") + ": " + model);
        rewrite.add(
                body,
                Skeletons.atEndOf(
                        rewrite.textOf(body).text(), atomic ? Skeletons.atomic(model) : Skeletons.coupled(model)));
    }

    @Override
    public void instantiate(Model model, Node parent) {
        Instances.addComponent(model, bodyAround(parent), rewrite);
    }

    @Override
    public void connect(EdgeKind kind, Node source, Node target) {
        Node holder = holderOf(source, target);
        requireNew(source.id(), target.id());
        EObject block = Stream.of(source, target)
                .flatMap(port -> componentOf(port, holder).stream())
                .filter(component ->
                        !Components.isDynamic(component) && Ancestors.encloses(bodyAround(holder), component))
                .filter(component -> Components.visibleIn(bodyAround(holder))
                                .get(component.getName())
                                .size()
                        == 1)
                .map(EObject::eContainer)
                .reduce(bodyAround(holder), (outer, inner) -> Ancestors.encloses(outer, inner) ? inner : outer);
        members.add(
                block,
                Connection.class,
                "connect " + endpoint(source, holder, block) + " -> " + endpoint(target, holder, block));
    }

    @Override
    public void reconnect(Edge edge, Operation.End end, Node port) {
        Target target = Refusal.unless(Target.class, content.elementOf(edge.id()), "Change a handler in the text.");
        Connection connection = (Connection) target.eContainer();
        Node from = end == Operation.End.SOURCE ? port : diagram.node(edge.source());
        Node to = end == Operation.End.TARGET ? port : diagram.node(edge.target());
        Node holder = holderOf(from, to);
        if (!holder.id().equals(edge.holder())) {
            throw new Refusal("A coupling stays within its coupled model.");
        }
        requireNew(from.id(), to.id());
        if (end == Operation.End.TARGET) {
            redirect(target, port, holder);
        } else if (connection.getTargets().size() == 1) {
            redirect(connection.getSource(), port, holder);
        } else {
            splitOff(target, endpoint(port, holder, connection));
        }
    }

    /** A move to another port of the same component keeps its indices. */
    private void redirect(Endpoint old, Node port, Node holder) {
        Range name = Spans.of(old, DevsPackage.Literals.ENDPOINT__PORT).orElseThrow();
        if (old.getOwner() != null
                && componentOf(port, holder)
                        .filter(next -> next.getName()
                                .equals(old.getOwner().getComponent().getName()))
                        .isPresent()) {
            rewrite.replace(old, name, nameOf(port));
        } else {
            rewrite.replace(old, new Range(Spans.of(old).start(), name.end()), endpoint(port, holder, old));
        }
    }

    /** The other targets keep their source, so this one gets a statement of its own. */
    private void splitOff(Target target, String source) {
        Connection connection = (Connection) target.eContainer();
        Range targets =
                Spans.of(connection, DevsPackage.Literals.CONNECTION__TARGETS).orElseThrow();
        String message = connection.getMessage() == null
                ? ""
                : "(" + connection.getMessage().getName() + ")";
        String rest = Spans.tokens(
                connection, new Range(targets.end(), Spans.of(connection).end()));
        rewrite.remove(target);
        members.addAfter(
                connection,
                ("connect " + source + message + " -> " + Spans.tokens(target, Spans.of(target)) + " " + rest).strip());
    }

    /** The coupled model in which two ports can meet. Whether their directions and types fit is for the trial to say. */
    private Node holderOf(Node source, Node target) {
        if (!source.kind().isPort() || !target.kind().isPort()) {
            throw new Refusal("A coupling leads from a port to a port.");
        }
        Node from = ownerOf(source);
        Node to = ownerOf(target);
        Optional<Node> aroundFrom = diagram.parentOf(from.id());
        Optional<Node> aroundTo = diagram.parentOf(to.id());
        if (from == to && (aroundFrom.isEmpty() || from.isContainer() && source.kind() == NodeKind.INPUT)
                || aroundTo.orElse(null) == from) {
            return from;
        }
        return aroundFrom
                .filter(around -> around == to || around == aroundTo.orElse(null))
                .orElseThrow(() -> new Refusal(
                        "These ports are in different coupled models; lead through the ports between them."));
    }

    private void requireNew(ItemId source, ItemId target) {
        if (diagram.edges().stream()
                .anyMatch(edge -> edge.source().equals(source)
                        && edge.target().equals(target)
                        && edge.label().isEmpty())) {
            throw new Refusal("These ports are coupled already.");
        }
    }

    /** A family stands for all its members, unless the loops around the place name one. */
    private String endpoint(Node port, Node holder, EObject place) {
        return componentOf(port, holder)
                        .map(component -> {
                            boolean single = component.getIndices().isEmpty()
                                    && Components.indexingLoops(component).stream()
                                            .allMatch(loop -> Ancestors.encloses(loop, place));
                            return component.getName() + (single ? "." : "[*].");
                        })
                        .orElse("")
                + nameOf(port);
    }

    /** Empty for a port of the holder itself. */
    private Optional<Component> componentOf(Node port, Node holder) {
        return Optional.of(ownerOf(port)).filter(owner -> owner != holder).map(owner ->
                (Component) content.elementOf(owner.id()));
    }

    private Composition bodyAround(Node node) {
        if (!node.isContainer()) {
            return bodyAround(ownerOf(node));
        }
        return node.kind() == NodeKind.MODEL ? (Composition) content.elementOf(node.id()) : (Composition) modelOf(node);
    }

    /** The model that declares a box's ports. */
    private Model modelOf(Node box) {
        EObject element = content.elementOf(box.id());
        Model model = element instanceof Component component
                ? Components.modelOf(component)
                        .orElseThrow(() -> new Refusal("The model of " + Wording.quoted(component) + " is unknown."))
                : Ancestors.nearest(element, Model.class).orElseThrow();
        if (model instanceof Architecture || model instanceof RuleBase) {
            throw new Refusal(
                    model instanceof RuleBase
                            ? "The ports of a rule base are its variables. Add one in the text."
                            : "All architectures have the same ports.");
        }
        return Entities.behind(model).<Model>map(entity -> entity).orElse(model);
    }

    private Node ownerOf(Node node) {
        return diagram.parentOf(node.id()).orElseThrow();
    }

    private String nameOf(Node port) {
        return ((Port) content.elementOf(port.id())).getName();
    }
}
