package org.espalier.diagram.content;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Flow;
import org.espalier.lang.types.Interfaces;
import org.espalier.model.devs.AtomicModel;
import org.espalier.model.devs.ConfluentHandler;
import org.espalier.model.devs.Direction;
import org.espalier.model.devs.ExternalHandler;
import org.espalier.model.devs.GotoStatement;
import org.espalier.model.devs.Handler;
import org.espalier.model.devs.InternalHandler;
import org.espalier.model.devs.MessageHandler;
import org.espalier.model.devs.OutputHandler;
import org.espalier.model.devs.Phase;
import org.espalier.model.devs.Port;
import org.espalier.model.devs.SendStatement;
import org.espalier.model.devs.StartHandler;
import org.espalier.model.devs.StateVariable;

/** Phases, with a transition for each {@code goto} and a loop where a phase is kept or entered again. */
final class AtomicContent {
    private static final ItemId START = new ItemId("(start)");
    private static final ItemId ANY_PHASE = new ItemId("(any)");

    private final Sketch sketch;
    private final AtomicModel model;
    private final Sketch.Draft frame;
    private final Set<Phase> timed;
    private final Map<Phase, ItemId> ids = new HashMap<>();

    AtomicContent(Sketch sketch, AtomicModel model) {
        this.sketch = sketch;
        this.model = model;
        this.frame = sketch.frame(model);
        this.timed = Phases.timedIn(model);
    }

    Node frame() {
        if (model.getJavaName() != null) {
            frame.details(List.of("java " + model.getJavaName()));
        }
        Interfaces.of(model)
                .forEach((port, carried) -> frame.add(sketch.port(frame.id(), port, Captions.typed(port, carried))));
        for (StateVariable variable : model.getVariables()) {
            String label = Captions.brief(Captions.of(variable).replaceFirst("^state ", ""));
            frame.add(sketch.node(new ItemId("$" + variable.getName()), NodeKind.VARIABLE, label, variable)
                    .done());
        }
        if (!model.getPhases().isEmpty()) {
            frame.add(sketch.node(START, NodeKind.START, "", model).done());
            model.getPhases().forEach(this::addPhase);
            addStart();
            model.getPhases().forEach(this::addTransitions);
            model.getHandlers().forEach(this::addShared);
        }
        return frame.done();
    }

    private void addPhase(Phase phase) {
        boolean passive = !timed.contains(phase);
        Node node = sketch.node(ItemId.ROOT.child(phase.getName()), NodeKind.PHASE, phase.getName(), phase)
                .details(passive ? List.of("∞") : Captions.lines("after ", phase.getDelay()))
                .trait(Trait.PASSIVE, passive)
                .done();
        ids.put(phase, node.id());
        frame.add(node);
    }

    private void addStart() {
        Optional<StartHandler> start = Phases.own(model, StartHandler.class);
        start.ifPresent(handler -> addJumps(EdgeKind.START, START, handler, List.of(), List.of()));
        if (start.map(handler -> Flow.completes(handler.getBody())).orElse(true)) {
            Phase first = model.getPhases().get(0);
            sketch.edge(EdgeKind.START, new Sketch.Ends(START, ids.get(first)), List.of(), Set.of(), first, model);
        }
    }

    private void addTransitions(Phase phase) {
        ItemId id = ids.get(phase);
        if (timed.contains(phase)) {
            List<String> sent = Phases.inForce(phase, OutputHandler.class).stream()
                    .flatMap(output -> Ancestors.within(output, SendStatement.class).stream())
                    .filter(send -> !send.getPort().eIsProxy())
                    .map(send -> "!" + send.getPort().getName())
                    .distinct()
                    .toList();
            List<String> outputs = sent.isEmpty() ? sent : Captions.wrapped(String.join(" ", sent));
            Optional<InternalHandler> internal = Phases.inForce(phase, InternalHandler.class);
            boolean jumps = internal.map(handler -> addJumps(EdgeKind.INTERNAL, id, handler, List.of(), outputs))
                    .orElse(false);
            if (internal.map(handler -> Flow.completes(handler.getBody())).orElse(true)) {
                EObject element = internal.<EObject>map(handler -> handler).orElse(phase);
                List<String> label = joined(jumps ? List.of("@else") : List.of(), outputs);
                sketch.edge(EdgeKind.INTERNAL, new Sketch.Ends(id, id), label, Set.of(), element);
            }
        }
        phase.getHandlers().forEach(handler -> addReaction(id, handler));
    }

    /** What is written at model level is drawn once, rather than at each phase. */
    private void addShared(Handler handler) {
        if (model.getPhases().size() == 1) {
            addReaction(ids.get(model.getPhases().get(0)), handler);
        } else if (triggerOf(handler).isPresent()) {
            if (!sketch.has(ANY_PHASE)) {
                frame.add(sketch.node(ANY_PHASE, NodeKind.ANY_PHASE, "any phase", model)
                        .done());
            }
            addReaction(ANY_PHASE, handler);
        }
    }

    private void addReaction(ItemId source, Handler handler) {
        EdgeKind kind = handler instanceof ConfluentHandler ? EdgeKind.CONFLUENT : EdgeKind.EXTERNAL;
        triggerOf(handler).ifPresent(trigger -> {
            if (!addJumps(kind, source, handler, trigger, List.of())) {
                sketch.edge(kind, new Sketch.Ends(source, source), trigger, Set.of(), handler);
            }
        });
    }

    /** Says whether the handler has a {@code goto}. */
    private boolean addJumps(
            EdgeKind kind, ItemId source, Handler handler, List<String> trigger, List<String> outputs) {
        List<GotoStatement> jumps = Ancestors.within(handler, GotoStatement.class);
        for (GotoStatement jump : jumps) {
            List<String> guards = Captions.guards(jump, handler);
            List<String> label = joined(trigger, guards.isEmpty() && jump != jumps.get(0) ? List.of("@else") : guards);
            if (ids.containsKey(jump.getPhase())) {
                sketch.edge(
                        kind,
                        new Sketch.Ends(source, ids.get(jump.getPhase())),
                        joined(joined(label, outputs), Captions.lines("after ", jump.getDelay())),
                        Set.of(),
                        jump,
                        jumps.size() == 1 ? handler : jump);
            }
        }
        return !jumps.isEmpty();
    }

    /** Empty for a handler that no message sets off. */
    private Optional<List<String>> triggerOf(Handler handler) {
        if (handler instanceof MessageHandler on) {
            return Optional.of(joined(
                    List.of("?" + (on.getPort().eIsProxy() ? "" : on.getPort().getName())),
                    Captions.lines("@", on.getGuard())));
        }
        if (handler instanceof ExternalHandler) {
            return Optional.of(List.of(Captions.brief(model.getPorts().stream()
                    .filter(port -> port.getDirection() == Direction.INPUT)
                    .map(Port::getName)
                    .collect(Collectors.joining(" | ", "?", "")))));
        }
        return handler instanceof ConfluentHandler && handler.getBody() != null
                ? Optional.of(List.of("confluent"))
                : Optional.empty();
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
