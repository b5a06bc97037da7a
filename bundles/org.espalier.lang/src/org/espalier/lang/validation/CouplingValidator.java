package org.espalier.lang.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Architectures;
import org.espalier.lang.structure.Components;
import org.espalier.lang.structure.Dependencies;
import org.espalier.lang.structure.Entities;
import org.espalier.lang.structure.Lineage;
import org.espalier.lang.structure.Wording;
import org.espalier.lang.types.Conformance;
import org.espalier.lang.types.Interfaces;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Typing;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.Composition;
import org.espalier.model.devs.Connection;
import org.espalier.model.devs.Direction;
import org.espalier.model.devs.Disconnection;
import org.espalier.model.devs.Endpoint;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.Port;
import org.espalier.model.devs.StructureHandler;
import org.espalier.model.devs.Target;
import org.espalier.model.ses.Aspect;
import org.espalier.model.ses.Entity;

/** The direction and type of couplings, and inputs that nothing feeds. */
public class CouplingValidator extends TopicValidator {

    @Check
    public void isSound(Connection connection) {
        Endpoint source = connection.getSource();
        boolean soundSource = checkEndpoint(source, true);
        for (Target target : connection.getTargets()) {
            if (!checkEndpoint(target, false) || !soundSource) {
                continue;
            }
            if (isSameComponent(source, target)) {
                errorAt(target, "'" + Wording.tokens(source.getOwner()) + "' cannot be coupled to itself");
            } else if (target.getValue() == null && !Conformance.couples(carriedBy(source), carriedBy(target))) {
                errorAt(target, describe(source) + ", but " + describe(target));
            } else if (connection.getNeighborhood() != null && !spanOneFamily(source, target)) {
                errorAt(
                        target,
                        "'via' couples one family's members, as in 'connect cell[*].out -> cell[*].in via moore'");
            }
        }
    }

    @Check
    public void isInputIfOptional(Port port) {
        if (port.isOptional() && port.getDirection() == Direction.OUTPUT) {
            errorAtKeyword(port, "only an input can be optional; an output never needs a coupling");
        }
    }

    @Check
    public void hasSource(StructureHandler handler) {
        checkEndpoint(handler.getSource(), true);
    }

    @Check
    public void namesSinglePorts(Disconnection disconnection) {
        for (Endpoint endpoint : Ancestors.within(disconnection, Endpoint.class)) {
            if (checkEndpoint(endpoint, endpoint == disconnection.getSource()) && Components.isWildcard(endpoint)) {
                errorAt(endpoint, "'disconnect' takes one member at a time");
            }
        }
    }

    @Check
    public void statesEachCouplingOnce(Composition model) {
        Map<EObject, Set<String>> statedByBlock = new HashMap<>();
        for (Connection connection : Ancestors.within(model, Connection.class)) {
            Set<String> stated = statedByBlock.computeIfAbsent(connection.eContainer(), unused -> new HashSet<>());
            for (Target target : connection.getTargets()) {
                String coupling = Wording.tokens(connection.getSource()) + " -> " + Wording.tokens(target);
                if (connection.getGuard() == null
                        && connection.getNeighborhood() == null
                        && connection.getMessage() == null
                        && target.getValue() == null
                        && !Components.isWildcard(target)
                        && !stated.add(coupling)) {
                    warningAtKeyword(target, "the coupling " + coupling + " is a duplicate, and has no effect");
                }
            }
        }
    }

    @Check
    public void inputsAreConnected(Composition model) {
        List<Endpoint> endpoints = partnersOf(model)
                .flatMap(body -> Ancestors.within(body, Endpoint.class).stream())
                .toList();
        if (endpoints.stream().anyMatch(endpoint -> endpoint.getPort().eIsProxy())) {
            return;
        }
        Set<String> used = endpoints.stream()
                .map(endpoint -> (endpoint.getOwner() == null
                                ? ""
                                : endpoint.getOwner().getComponent().getName()) + "."
                        + endpoint.getPort().getName())
                .collect(Collectors.toSet());
        String where = model instanceof Aspect ? " in the aspect " + Wording.quoted(model) : "";
        unusedInputs(Ancestors.nearest(model, Model.class).orElseThrow(), "", used)
                .forEach(
                        port -> warningAtName(port, "the input " + Wording.quoted(port) + " is not connected" + where));
        for (Component component : Ancestors.within(model, Component.class)) {
            Components.modelOf(component).stream()
                    .flatMap(inner -> unusedInputs(inner, component.getName(), used))
                    .forEach(port -> warningAtName(
                            component,
                            "the input '" + component.getName() + "." + port.getName() + "' is not connected"));
        }
    }

    /** A body, and those that may be joined with it in one coupled model. */
    private static Stream<? extends Composition> partnersOf(Composition body) {
        if (!(body.eContainer() instanceof Entity entity)) {
            return Stream.of(body);
        }
        return Entities.heritageOf(entity).stream()
                .flatMap(general -> Lineage.of(general).<Aspect>all(Entity::getAspects).stream())
                .filter(aspect -> aspect.getName().equals(body.getName()));
    }

    private static boolean isSameComponent(Endpoint source, Endpoint target) {
        return source.getOwner() != null
                && target.getOwner() != null
                && !source.getOwner().isAll()
                && Wording.tokens(source.getOwner()).equals(Wording.tokens(target.getOwner()))
                && !Dependencies.needComponent(target.getOwner());
    }

    private static boolean spanOneFamily(Endpoint source, Endpoint target) {
        return Components.isWildcard(source)
                && Components.isWildcard(target)
                && source.getOwner().getComponent() == target.getOwner().getComponent();
    }

    private static Stream<Port> unusedInputs(Model model, String owner, Set<String> used) {
        return Architectures.portsOf(model).stream()
                .filter(port -> port.getDirection() == Direction.INPUT
                        && !port.isOptional()
                        && !used.contains(owner + "." + port.getName()));
    }

    private boolean checkEndpoint(Endpoint endpoint, boolean isSource) {
        Port port = endpoint.getPort();
        if (port.eIsProxy()) {
            return false;
        }
        boolean own = endpoint.getOwner() == null;
        boolean input = port.getDirection() == Direction.INPUT;
        if ((own == input) != isSource) {
            String rule = isSource
                    ? "a coupling starts at a component's output or at this model's input"
                    : "a coupling ends at a component's input or at this model's output";
            String what = own ? "this model's " + port.getDirection() : "an " + port.getDirection();
            errorAt(endpoint, "wrong direction: '" + Wording.tokens(endpoint) + "' is " + what + ", but " + rule);
            return false;
        }
        return own || agreesInAllBranches(endpoint);
    }

    private boolean agreesInAllBranches(Endpoint endpoint) {
        Port port = endpoint.getPort();
        for (Component other : Components.alternatives(endpoint.getOwner())) {
            Model model = Components.modelOf(other).orElse(null);
            if (other != endpoint.getOwner().getComponent()
                    && model != null
                    && !Interfaces.offer(Interfaces.of(other.getModel()), port, carriedBy(endpoint))) {
                errorAt(
                        endpoint,
                        Wording.quoted(other) + " may be a " + model.getName()
                                + ", which has no such port of the same type");
                return false;
            }
        }
        return true;
    }

    private static String describe(Endpoint endpoint) {
        Type carried = carriedBy(endpoint);
        return "'" + Wording.tokens(endpoint) + "' carries " + (carried.equals(Type.SIGNAL) ? "signals" : carried);
    }

    private static Type carriedBy(Endpoint endpoint) {
        return Typing.of(endpoint).carriedBy(endpoint);
    }
}
