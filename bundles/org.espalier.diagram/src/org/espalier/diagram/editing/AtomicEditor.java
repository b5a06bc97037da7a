package org.espalier.diagram.editing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.espalier.diagram.content.Content;
import org.espalier.diagram.content.Edge;
import org.espalier.diagram.content.EdgeKind;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.content.NodeKind;
import org.espalier.diagram.content.Phases;
import org.espalier.lang.ide.names.FreeNames;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Flow;
import org.espalier.lang.structure.Wording;
import org.espalier.model.devs.AtomicModel;
import org.espalier.model.devs.Behavior;
import org.espalier.model.devs.DevsPackage;
import org.espalier.model.devs.Direction;
import org.espalier.model.devs.GotoStatement;
import org.espalier.model.devs.Handler;
import org.espalier.model.devs.InternalHandler;
import org.espalier.model.devs.MessageHandler;
import org.espalier.model.devs.Phase;
import org.espalier.model.devs.Port;
import org.espalier.model.devs.StartHandler;
import org.espalier.model.devs.StateVariable;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.Statement;

/** Phases, ports, state variables and transitions. */
final class AtomicEditor implements Editor {
    private final Content content;
    private final AtomicModel model;
    private final Rewrite rewrite;
    private final Members members;

    AtomicEditor(Content content, Rewrite rewrite) {
        this.content = content;
        this.model = (AtomicModel) content.elementOf(ItemId.ROOT);
        this.rewrite = rewrite;
        this.members = new Members(rewrite);
    }

    @Override
    public void create(Tool tool, Node parent) {
        if (tool == Tool.INPUT || tool == Tool.OUTPUT) {
            members.addPort(model, tool == Tool.INPUT ? Direction.INPUT : Direction.OUTPUT);
        } else if (model.getJavaName() != null) {
            throw new Refusal("The behaviour of " + Wording.quoted(model) + " is written in Java.");
        } else if (tool == Tool.PHASE) {
            members.add(
                    model,
                    Phase.class,
                    "phase " + FreeNames.within(model, model.getPhases().isEmpty() ? "idle" : "busy"));
        } else {
            members.add(model, StateVariable.class, "state " + FreeNames.within(model, "count") + " = 0");
        }
    }

    @Override
    public void connect(EdgeKind kind, Node source, Node target) {
        Phase next = targetPhase(target);
        if (source.kind() == NodeKind.START) {
            lead(model, StartHandler.class, "start", next);
        } else if (kind == EdgeKind.INTERNAL) {
            Phase phase = Refusal.unless(
                    Phase.class, content.elementOf(source.id()), "An internal transition begins at a phase.");
            if (!Phases.timedIn(model).contains(phase)) {
                PhaseFields.delay(phase).setter().set("1", rewrite);
            }
            lead(phase, InternalHandler.class, "internal", next);
        } else {
            Behavior owner = behaviorOf(source);
            Port input = freeInputOf(owner);
            String message = input.getType() == null ? "" : "(" + messageName() + ")";
            // A loop has no 'goto', which would start the phase's time anew.
            String body = owner == next ? "{}" : "{ goto " + next.getName() + " }";
            members.add(owner, MessageHandler.class, "on " + input.getName() + message + " " + body);
        }
    }

    @Override
    public void reconnect(Edge edge, Operation.End end, Node node) {
        EObject element = content.elementOf(edge.id());
        if (end == Operation.End.SOURCE) {
            move(edge, element, behaviorOf(node));
        } else if (element instanceof GotoStatement jump) {
            rewrite.replace(
                    jump,
                    DevsPackage.Literals.GOTO_STATEMENT__PHASE,
                    targetPhase(node).getName());
        } else if (element instanceof Handler handler) {
            members.add(
                    handler.getBody(),
                    Statement.class,
                    "goto " + targetPhase(node).getName());
        } else {
            connect(edge.kind(), content.diagram().node(edge.source()), node);
        }
    }

    /** Ends the handler of a kind with a {@code goto}. */
    private <T extends Handler> void lead(Behavior owner, Class<T> kind, String keyword, Phase next) {
        Optional<T> handler = Phases.own(owner, kind).or(() -> Phases.own(model, kind));
        if (handler.isEmpty()) {
            members.add(owner, kind, keyword + " { goto " + next.getName() + " }");
        } else if (handler.get().eContainer() != owner) {
            throw new Refusal("The model's own 'internal' holds for all phases. Change it in the text.");
        } else if (Flow.completes(handler.get().getBody())) {
            members.add(handler.get().getBody(), Statement.class, "goto " + next.getName());
        } else {
            throw new Refusal("There is such a transition already. Move its arrow, or give it a guard first.");
        }
    }

    private void move(Edge edge, EObject element, Behavior owner) {
        Optional<Handler> handler =
                Ancestors.nearest(element, Handler.class).filter(found -> edge.kind() != EdgeKind.START);
        if (handler.isEmpty()
                || Ancestors.within(handler.get(), GotoStatement.class).size() > 1) {
            throw new Refusal("Only a transition with a handler to itself can begin elsewhere.");
        }
        if (handler.get().eContainer() != owner) {
            members.add(
                    owner,
                    handler.get() instanceof MessageHandler ? MessageHandler.class : InternalHandler.class,
                    rewrite.cut(handler.get()));
        }
    }

    private Port freeInputOf(Behavior owner) {
        List<Port> inputs = model.getPorts().stream()
                .filter(port -> port.getDirection() == Direction.INPUT)
                .toList();
        List<MessageHandler> handlers = EcoreUtil2.typeSelect(owner.getHandlers(), MessageHandler.class);
        return inputs.stream()
                .filter(input -> handlers.stream().noneMatch(on -> on.getPort() == input && on.getGuard() == null))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        inputs.isEmpty()
                                ? "An external transition needs an input. Add one first."
                                : "Every input has a transition from here. Give one of them a guard first."));
    }

    /** Each handler has a scope of its own, so all can use one name. */
    private String messageName() {
        Set<String> taken = Stream.of(model.getParameters(), model.getPorts(), model.getVariables(), model.getPhases())
                .flatMap(List::stream)
                .map(NamedElement::getName)
                .collect(Collectors.toSet());
        return FreeNames.avoiding(taken::contains, "message");
    }

    private Behavior behaviorOf(Node node) {
        return node.kind() == NodeKind.ANY_PHASE
                ? model
                : Refusal.unless(Phase.class, content.elementOf(node.id()), "A transition begins at a phase.");
    }

    private Phase targetPhase(Node node) {
        return Refusal.unless(Phase.class, content.elementOf(node.id()), "A transition ends at a phase.");
    }
}
