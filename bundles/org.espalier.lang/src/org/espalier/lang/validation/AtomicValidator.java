package org.espalier.lang.validation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.validation.Check;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Wording;
import org.espalier.model.devs.AtomicModel;
import org.espalier.model.devs.Behavior;
import org.espalier.model.devs.DevsPackage;
import org.espalier.model.devs.Direction;
import org.espalier.model.devs.GotoStatement;
import org.espalier.model.devs.Handler;
import org.espalier.model.devs.MessageHandler;
import org.espalier.model.devs.OutputHandler;
import org.espalier.model.devs.Phase;
import org.espalier.model.devs.Port;
import org.espalier.model.devs.StartHandler;
import org.espalier.model.expressions.NamedElement;

/** The phases and handlers of atomic models. */
public class AtomicValidator extends TopicValidator {

    @Check
    public void hasOneHandlerOfEachKind(Behavior behavior) {
        Set<EClass> kinds = new HashSet<>();
        Set<Port> caught = new HashSet<>();
        String owner = Wording.quoted((NamedElement) behavior);
        for (Handler handler : behavior.getHandlers()) {
            if (handler instanceof MessageHandler on) {
                if (caught.contains(on.getPort())) {
                    errorAtKeyword(
                            on,
                            "this handler never runs: " + owner + " already has one for every message on "
                                    + Wording.quoted(on.getPort()));
                } else if (on.getGuard() == null) {
                    caught.add(on.getPort());
                }
            } else if (!kinds.add(handler.eClass())) {
                errorAtKeyword(handler, owner + " already has a handler of this kind");
            }
        }
    }

    @Check
    public void belongsToModel(StartHandler start) {
        if (start.eContainer() instanceof Phase) {
            errorAtKeyword(start, "'start' belongs to the model; move it out of the phase");
        }
    }

    @Check
    public void listensToInput(MessageHandler on) {
        if (!on.getPort().eIsProxy() && on.getPort().getDirection() == Direction.OUTPUT) {
            error(
                    Wording.quoted(on.getPort()) + " is an output; 'on' needs an input port",
                    DevsPackage.Literals.MESSAGE_HANDLER__PORT);
        }
    }

    @Check
    public void phasesAreReachable(AtomicModel model) {
        List<GotoStatement> jumps = Ancestors.within(model, GotoStatement.class);
        if (model.getPhases().isEmpty()
                || jumps.stream().anyMatch(jump -> jump.getPhase().eIsProxy())) {
            return;
        }
        Set<String> reached = reachedPhases(model);
        Set<Phase> givenDelay = jumps.stream()
                .filter(jump -> jump.getDelay() != null)
                .map(GotoStatement::getPhase)
                .collect(Collectors.toSet());
        for (Phase phase : model.getPhases()) {
            if (!reached.contains(phase.getName())) {
                warningAtName(phase, "the phase " + Wording.quoted(phase) + " is unreachable: no 'goto' leads to it");
            } else if (phase.getDelay() == null && !givenDelay.contains(phase)) {
                phase.getHandlers().stream()
                        .filter(OutputHandler.class::isInstance)
                        .forEach(output -> warningAtKeyword(
                                output,
                                "this never runs: " + Wording.quoted(phase) + " has no 'after', so it is passive"));
            }
        }
    }

    private static Set<String> reachedPhases(AtomicModel model) {
        Set<String> reached = new HashSet<>(Set.of(model.getPhases().get(0).getName()));
        Deque<Behavior> pending =
                new ArrayDeque<>(List.of(model, model.getPhases().get(0)));
        while (!pending.isEmpty()) {
            for (Handler handler : pending.pop().getHandlers()) {
                for (GotoStatement jump : Ancestors.within(handler, GotoStatement.class)) {
                    if (reached.add(jump.getPhase().getName())) {
                        pending.push(jump.getPhase());
                    }
                }
            }
        }
        return reached;
    }
}
