package org.espalier.debug.inspection;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.espalier.debug.run.Hierarchy;
import org.espalier.debug.run.Point;
import org.espalier.engine.Atomic;
import org.espalier.engine.Model;
import org.espalier.engine.inspection.Internals;
import org.espalier.model.devs.AtomicModel;
import org.espalier.model.devs.Behavior;
import org.espalier.model.devs.ConfluentHandler;
import org.espalier.model.devs.ExternalHandler;
import org.espalier.model.devs.Handler;
import org.espalier.model.devs.InternalHandler;
import org.espalier.model.devs.MessageHandler;
import org.espalier.model.devs.OutputHandler;
import org.espalier.model.expressions.NamedElement;

/** Finds the parts of a model's declaration that a component is about to use. Without one, it gives the whole. */
final class Declarations {
    private Declarations() {}

    static EObject phaseOf(Model component, EObject declaration) {
        if (declaration instanceof AtomicModel model && Hierarchy.inner(component) instanceof Atomic atomic) {
            return named(atomic.phase(), model.getPhases()).orElse(model);
        }
        return declaration;
    }

    static EObject portOf(String name, EObject declaration) {
        return declaration instanceof org.espalier.model.devs.Model model
                ? named(name, model.getPorts()).orElse(model)
                : declaration;
    }

    /** The first handler that an activity may run. */
    static EObject handlerOf(Model component, EObject declaration, Point activity) {
        EObject phase = phaseOf(component, declaration);
        List<Handler> handlers = Stream.of(phase, declaration)
                .flatMap(owner -> owner instanceof Behavior behavior ? behavior.getHandlers().stream() : Stream.empty())
                .toList();
        return wanted(component, activity).stream()
                .flatMap(test -> handlers.stream().filter(test))
                .<EObject>map(handler -> handler)
                .findFirst()
                .orElse(phase);
    }

    private static List<Predicate<Handler>> wanted(Model component, Point activity) {
        if (!(activity instanceof Point.Transition transition)) {
            return activity instanceof Point.Output ? List.of(OutputHandler.class::isInstance) : List.of();
        }
        Predicate<Handler> receives = handler -> handler instanceof MessageHandler taker
                && component
                        .ports()
                        .find(taker.getPort().getName())
                        .filter(port -> !Internals.INSTANCE
                                .messages((Atomic) component, port)
                                .isEmpty())
                        .isPresent();
        return switch (transition.event().kind()) {
            case EXTERNAL -> List.of(receives, ExternalHandler.class::isInstance);
            case CONFLUENT -> List.of(ConfluentHandler.class::isInstance, InternalHandler.class::isInstance);
            default -> List.of(InternalHandler.class::isInstance);
        };
    }

    private static Optional<EObject> named(String name, List<? extends NamedElement> elements) {
        return elements.stream()
                .filter(element -> element.getName().equals(name))
                .<EObject>map(element -> element)
                .findFirst();
    }
}
